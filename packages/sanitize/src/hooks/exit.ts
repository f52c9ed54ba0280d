/** The end of a thread. A listener for 'exit' would not do: later ones may set the code, as Mocha's does. */
import { conclude, record } from '../report/reporter.js';
import { pending, settle } from '../track/operation.js';
import { patch } from './patch.js';

/** As ThreadSanitizer's. */
const EXIT_CODE = 66;

let failed: boolean | undefined;

function exitCodeFor(code: unknown): unknown {
  if (failed === undefined) {
    for (const finding of settle(pending.all())) record(finding);
    failed = conclude();
  }
  // POSIX keeps only the lowest byte.
  return failed && Number(code ?? 0) % 256 === 0 ? EXIT_CODE : code;
}

export function hookExit(): void {
  patch(process, 'emit', (original, self, args) => {
    // A program may emit 'exit' by hand, and go on.
    const isEnd = args[0] === 'exit' && Reflect.get(process, '_exiting');
    try {
      return Reflect.apply(original, self, args);
    } finally {
      if (isEnd && exitCodeFor(process.exitCode) === EXIT_CODE) process.exitCode = EXIT_CODE;
    }
  });
  // `process.exit()` within a listener for 'exit' comes straight here.
  patch(process, 'reallyExit', (original, self, [code]) => original.call(self, exitCodeFor(code)));
}

import { createRequire } from 'node:module';
import { dirname, sep } from 'node:path';

/** The package is built as CommonJS and as an ES module, and a stack names the file in both. */
function thisFile(): string {
  const { prepareStackTrace, stackTraceLimit } = Error;
  Reflect.set(Error, 'stackTraceLimit', 1);
  Reflect.set(Error, 'prepareStackTrace', (_: Error, [site]: NodeJS.CallSite[]) =>
    site.getFileName(),
  );
  const file = String(new Error().stack);
  Reflect.set(Error, 'prepareStackTrace', prepareStackTrace);
  Reflect.set(Error, 'stackTraceLimit', stackTraceLimit);
  // Under `--frozen-intrinsics` those settings have no effect, and the stack is the usual text.
  return /^\s+at thisFile \((.+):\d+:\d+\)$/m.exec(file)?.[1] ?? file;
}

const { resolve } = createRequire(thisFile());

/** The file that `--require` takes to load this package. */
export const PRELOAD = resolve('@arrayborrow/sanitize');

const FOLDERS = [PRELOAD, resolve('@arrayborrow/core')].map((file) => dirname(file) + sep);

/** Whether a file belongs to this package or to a copy of core. */
export function isOwnFile(file: string): boolean {
  return FOLDERS.some((own) => file.startsWith(own)) || /@arrayborrow[\\/]core[\\/]/.test(file);
}

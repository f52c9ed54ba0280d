import { execFile } from 'node:child_process';
import { dirname } from 'node:path';
import { placeOf } from './extract.mjs';

/** Settings of the caller's that would change what a sample prints. */
const PLAIN = { FORCE_COLOR: undefined, NO_COLOR: '1', ARRAYBORROW_DEBUG: undefined };

/** @param {string} text */
function linesOf(text) {
  return text.trimEnd().split(/[ \t]*\r?\n/);
}

/**
 * Whether a program printed what its page shows, where `…` stands for any text within a line.
 * @param {string} printed
 * @param {string} shown
 */
function matches(printed, shown) {
  const pattern = linesOf(shown)
    .join('\n')
    .replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
    .replaceAll('…', '.*');
  return new RegExp(`^${pattern}$`).test(linesOf(printed).join('\n'));
}

/**
 * Runs a compiled sample, and rejects with its place if it does not compile, fails, hangs or prints
 * something else than its page shows. It gets a process of its own, as it would from a reader: samples
 * set process-wide state, ask whether they are the main thread, and could block it for good.
 * @param {import('./compile.mjs').Program} program
 * @param {number} [timeout] In milliseconds.
 */
export async function checkProgram(program, timeout = 120_000) {
  const { sample, source, script, started, errors } = program;
  if (errors.length > 0) throw new Error(errors.join('\n'));
  /** @param {string} fault */
  const failure = (fault) => new Error(`${placeOf(sample)}: the sample ${fault}`);
  if (started) {
    if (sample.output === undefined) return;
    throw failure('does not run by itself. Show the output after the sample that starts it.');
  }

  const env = { ...process.env, ...PLAIN };
  /** @type {string} */
  const printed = await new Promise((resolve, reject) => {
    execFile(
      process.execPath,
      ['--enable-source-maps', script],
      { cwd: dirname(script), env, timeout, killSignal: 'SIGKILL' },
      (error, stdout, stderr) => {
        if (!error) return resolve(stdout);
        const fault = error.killed
          ? `did not end within ${timeout / 1000} s`
          : `failed (${error.signal ?? `exit status ${error.code}`})`;
        reject(failure(`${fault}.\n${stderr.replaceAll(source, sample.page)}`));
      },
    );
  });
  if (sample.output !== undefined && !matches(printed, sample.output)) {
    throw failure(`printed\n${printed}\nbut the page shows\n${sample.output}`);
  }
}

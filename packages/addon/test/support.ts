import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

export const PACKAGE = fileURLToPath(new URL('..', import.meta.url));

/** What the tests are running on. */
export const RUNTIME = ['bun', 'deno'].find((name) => name in process.versions) ?? 'node';

/** The arguments that have each runtime evaluate a module, with a global `gc`. */
const EVALUATE = {
  node: ['--expose-gc', '--input-type=module', '--eval'],
  bun: ['--expose-gc', '--no-install', '--eval'],
  deno: ['eval', '--no-lock', '--v8-flags=--expose-gc'],
};

export const run = promisify(execFile);

export function errorOf(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown.');
}

export function valuesOf(view) {
  const guard = view.readonly();
  try {
    return guard.toArray();
  } finally {
    guard.release();
  }
}

export function detach(buffer) {
  structuredClone(buffer, { transfer: [buffer] });
}

/** A promise that keeps an async function of the probe waiting, and the way to let it go on. */
export function gate() {
  let open = () => {};
  const go = new Promise((resolve) => {
    open = resolve;
  });
  return { go, open };
}

/** Runs a module in a process of its own, which must exit cleanly, and gives what it printed. */
export async function inProcess(source) {
  const probe = JSON.stringify(new URL('../generated/index.js', import.meta.url));
  const program = `const PROBE = ${probe}; const probe = await import(PROBE);\n${source}`;
  const flags = [...EVALUATE[RUNTIME], program];
  const { stdout } = await run(process.execPath, flags, { cwd: PACKAGE });
  return stdout.trim();
}

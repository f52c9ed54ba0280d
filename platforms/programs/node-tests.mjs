// `node node-tests.mjs FILE` runs a compiled Vitest file. Vitest's own command cannot do that here,
// because it loads native compilers, which are installed only for the machine itself.
import { pathToFileURL } from 'node:url';
import { startTests } from 'vitest';
import { printResults } from './print.mjs';

// Linux cannot start this Node without its emulator or loader. Wine can start a Windows program.
if (process.platform === 'linux') process.execPath = process.env.NODE_STARTER;

const TIMEOUT_MS = 20 * 60_000;
const config = {
  root: process.cwd(),
  setupFiles: [],
  sequence: { hooks: 'stack' },
  maxConcurrency: 1,
  testTimeout: TIMEOUT_MS,
  hookTimeout: TIMEOUT_MS,
  tags: [],
};
// `expect` and `vi` find their settings here.
globalThis.__vitest_worker__ = { config };

/** The results of the tests in a file or a suite, and its own failure if it has one. */
function resultsIn(task, path = []) {
  const names = [...path, task.name];
  const { state, errors } = task.result ?? {};
  const failure = errors
    ?.map(({ stack, message, diff }) => `${stack ?? message}\n${diff ?? ''}`)
    .join('\n');
  const own = { name: names.join(' > '), failure };
  if (!task.tasks) return state === 'pass' || failure ? [own] : [];
  return [...(failure ? [own] : []), ...task.tasks.flatMap((inner) => resultsIn(inner, names))];
}

const importFile = (file) => import(pathToFileURL(file).href);
const [file] = await startTests([process.argv[2]], { config, importFile });
printResults(resultsIn(file));
process.exit();

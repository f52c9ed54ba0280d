import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

/** Runs a module in a new process and returns what it printed, with its last line parsed as JSON. */
export function runModule(source: string, { flags = [], env = {} } = {}) {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [...flags, '--input-type=module', '--eval', source],
    {
      cwd: fileURLToPath(new URL('../..', import.meta.url)),
      env: { ...process.env, ARRAYBORROW_BACKEND: '', ARRAYBORROW_DEBUG: '', ...env },
      encoding: 'utf8',
      timeout: 100_000,
    },
  );
  if (status !== 0) throw new Error(`The child ended with ${status}:\n${stderr}`);
  return { result: JSON.parse(stdout.trim().split('\n').at(-1)), stderr };
}

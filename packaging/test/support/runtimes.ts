import { toolPath } from '../../../scripts/tools/npm.mjs';
import { run } from './process.js';

const COMMANDS = {
  'Node 20': [toolPath('node20')],
  'Node 24': [toolPath('node24')],
  Bun: [toolPath('bun'), '--no-install'],
  Deno: [toolPath('deno'), 'run', '--no-prompt', '--no-lock', '--cached-only'],
};

export const RUNTIMES = Object.keys(COMMANDS);

/** What the runtimes guide tells Deno's users to allow. */
const FOR_NAPI = ['--allow-read', '--allow-ffi', '--allow-env'];

/** Runs a program that prints JSON and nothing else. */
export async function runOn(runtime, args, cwd, denoFlags = FOR_NAPI) {
  const [program, ...flags] = COMMANDS[runtime];
  const allowed = runtime === 'Deno' ? denoFlags : [];
  const { stdout, stderr } = await run(program, [...flags, ...allowed, ...args], cwd);
  if (stderr) throw new Error(`${runtime} printed: ${stderr}`);
  return JSON.parse(stdout);
}

import { whyLeftOut, whyNoRust } from '../tools/rust.mjs';
import { wasmToolchain } from '../tools/wasm.mjs';
import { say } from './process.mjs';
import { installDependencies, runTargetsQuietly } from './workspace.mjs';

/**
 * Installs what a build needs. This comes before nx starts, because what a task says of an install
 * would reach the user late or never.
 */
export function installBuildTools() {
  installDependencies();
  if (!whyLeftOut('wasm')) wasmToolchain();
}

/**
 * Builds projects and what they need, with one line for each step.
 * @param {readonly string[]} flags Arguments for `nx run-many`, such as `--projects`.
 */
export async function build(flags) {
  installBuildTools();
  if (!whyNoRust()) say('building (the first time, compiling the Rust takes a few minutes)');
  await runTargetsQuietly(['build'], flags);
}

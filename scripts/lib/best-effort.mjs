import { whyLeftOut } from '../tools/rust.mjs';
import { wasmToolchain } from '../tools/wasm.mjs';
import { build } from './build.mjs';
import { ScriptError, say } from './process.mjs';

function prepareWasm() {
  try {
    if (!whyLeftOut('wasm')) wasmToolchain();
  } catch (error) {
    if (!(error instanceof ScriptError)) throw error;
    say(`${error.message}\nGoing on with ARRAYBORROW_BUILD_WITHOUT=wasm.`);
    process.env.ARRAYBORROW_BUILD_WITHOUT = `wasm,${process.env.ARRAYBORROW_BUILD_WITHOUT ?? ''}`;
  }
}

/**
 * Builds a project, and what it needs, for someone who wants to use it rather than test it. A backend
 * whose toolchain cannot be had is left out.
 * @param {string} project
 */
export async function buildForUse(project) {
  prepareWasm();
  await build([`--projects=${project}`]);
}

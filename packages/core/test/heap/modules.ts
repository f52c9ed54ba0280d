import { readFileSync } from 'node:fs';
import { wasmHeap } from '@arrayborrow/core/heap';
import { instantiate } from 'lcms-wasm';
import loadWabt from 'wabt';

const wabt = await loadWabt();
const text = readFileSync(new URL('module.wat', import.meta.url), 'utf8');

/** A new instance of `module.wat`. `live.value` counts its allocations. */
export function ourModule(shared = false) {
  const source = text.replace('SHARED', shared ? 'shared' : '');
  const { buffer } = wabt.parseWat('module.wat', source, { threads: true }).toBinary({});
  const memory = new WebAssembly.Memory({ initial: 1, maximum: 4096, shared });
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(buffer), { env: { memory } });
  return { ...exports, memory };
}

/** `grow` makes the memory grow behind the heap's back. */
function rig(source, bytes, malloc, free) {
  const grow = () => {
    const before = bytes().length;
    free(malloc(before));
    if (bytes().length <= before) throw new Error('The memory did not grow.');
  };
  return { heap: wasmHeap(source), source, bytes, malloc, free, grow };
}

function ours(shared: boolean, hidden: boolean) {
  const module = ourModule(shared);
  const bytes = () => new Uint8Array(module.memory.buffer);
  return rig(hidden ? { ...module, memory: bytes } : module, bytes, module.malloc, module.free);
}

async function lcms() {
  const module = await instantiate();
  return rig(module, () => module.HEAPU8, module._malloc, module._free);
}

/** For `describe.each`: makers of a fresh module and its heap. */
export const MODULES = [
  ['lcms-wasm', lcms],
  ['a module that exports its memory', async () => ours(false, false)],
  ['a module that hides its memory', async () => ours(false, true)],
  ['a module that exports shared memory', async () => ours(true, false)],
  ['a module that hides shared memory', async () => ours(true, true)],
] as const;

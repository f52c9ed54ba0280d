import type { Status, Verdict } from '@arrayborrow/contract';
import { decodeBase64 } from './base64.js';
import { BASE64, WHY_MISSING } from './generated/binary.js';

/** What the compiled module exports. `rust/lib.rs` documents each function. */
export interface Engine {
  readonly memory: { readonly buffer: ArrayBuffer };
  question(): number;
  overlap(): Verdict;
  selfOverlap(): Verdict;
  call(): number;
  scratch(): number;
  scratchLength(): number;
  reserveHeap(byteLength: number): number;
  runKernel(inHeap: number): Status;
}

let engineModule: WebAssembly.Module | undefined;
let engine: Engine | undefined;
let failure: Error | undefined;

function instanceOf(module: WebAssembly.Module): Engine {
  // Only numbers cross the boundary, so wasm-bindgen's glue code is not needed, and the one
  // import, which sets up a table for JavaScript objects, is never called.
  const imports = { './engine_bg.js': { __wbindgen_init_externref_table() {} } };
  return new WebAssembly.Instance(module, imports).exports as unknown as Engine;
}

function instantiate(): Engine {
  if (!BASE64) {
    throw new Error(
      `The wasm backend was left out of this build: ${WHY_MISSING}. ` +
        'Put that right and run `npm run build`.',
    );
  }
  if (typeof WebAssembly === 'undefined') {
    throw new Error(
      'This runtime has no WebAssembly. Turn it on (jitless and lockdown modes turn it off), ' +
        'or use the ts backend.',
    );
  }
  try {
    engineModule = new WebAssembly.Module(decodeBase64(BASE64));
    return instanceOf(engineModule);
  } catch (cause) {
    throw new Error(
      `The wasm backend could not be compiled (${cause}). It needs WebAssembly with SIMD and, ` +
        "under a Content-Security-Policy, 'wasm-unsafe-eval' in script-src. " +
        'Allow that, or use the ts backend.',
      { cause },
    );
  }
}

/** Compiles the module once. A failure is kept too: each try would report a CSP violation. */
export function loadEngine(): Engine {
  if (failure) throw failure;
  try {
    engine ??= instantiate();
    return engine;
  } catch (error) {
    failure = error as Error;
    throw error;
  }
}

/** Another instance of the module, with a memory of its own. Gives nothing where the module cannot run. */
export function anotherEngine(): Engine | undefined {
  try {
    loadEngine();
  } catch {
    return undefined;
  }
  return instanceOf(engineModule as WebAssembly.Module);
}

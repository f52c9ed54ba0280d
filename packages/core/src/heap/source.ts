/** Tells apart the things that `wasmHeap` takes. */
import { knownOptions } from '../base/arguments.js';
import { LayoutError } from '../base/errors.js';
import { show } from '../base/text.js';
import type { WasmMemory } from '../ledger/protocol.js';
import type { Allocator } from './allocator.js';
import { moduleAllocator } from './module-allocator.js';
import { ownAllocator } from './own-allocator.js';

/** What {@link wasmHeap} takes: an Emscripten module, any other module's exports, or a size. */
export type HeapSource =
  | {
      /** The whole heap. Emscripten replaces it when the memory grows. */
      readonly HEAPU8: Uint8Array;
      /** C's `malloc`. */
      _malloc(byteLength: number): number;
      /** C's `free`. */
      _free(pointer: number): unknown;
    }
  | {
      /** The module's memory, or a function that gives the current array over all of it. */
      readonly memory: WasmMemory | (() => ArrayBufferView);
      /** Returns the address of that many bytes, or 0 if there is no room. */
      malloc(byteLength: number): number;
      /** Takes back what `malloc` gave. */
      free(pointer: number): unknown;
    }
  | {
      /** The fixed size of a new heap of this package's own. It must be under 2 GiB. */
      readonly byteLength: number;
    };

const OWN_KEYS = ['byteLength'] as const;

const FORMS =
  'wasmHeap takes an Emscripten module with HEAPU8, _malloc and _free, or { memory, malloc, free }, or { byteLength }';

const EMSCRIPTEN_ADVICE =
  'Wait until the module has loaded, and build it with -sEXPORTED_FUNCTIONS=_malloc,_free -sEXPORTED_RUNTIME_METHODS=HEAPU8.';

/** Emscripten's debug builds abort when a name that they do not export is read through its getter. */
function plainValue(module: object, name: string): unknown {
  return Object.getOwnPropertyDescriptor(module, name)?.value;
}

/** Looks the function up at each call, because Emscripten replaces its stubs on first use. */
function method(module: object, name: string, advice: string): (argument: number) => unknown {
  const members = module as Record<string, (argument: number) => unknown>;
  if (typeof members[name] === 'function') return (argument) => members[name](argument);
  throw new LayoutError(
    `wasmHeap needs a function ${name}, but the module has ${show(members[name])}. ${advice}`,
  );
}

function isMemory(value: unknown): value is WasmMemory {
  return Object.prototype.toString.call(value) === '[object WebAssembly.Memory]';
}

function emscripten(module: { readonly HEAPU8?: unknown }): Allocator {
  const memory = plainValue(module, 'wasmMemory');
  return moduleAllocator({
    memory: isMemory(memory) ? memory : () => module.HEAPU8,
    malloc: method(module, '_malloc', EMSCRIPTEN_ADVICE),
    free: method(module, '_free', EMSCRIPTEN_ADVICE),
    advice: EMSCRIPTEN_ADVICE,
  });
}

function exported(module: { readonly memory?: unknown }): Allocator {
  const { memory } = module;
  const advice = 'Pass { memory, malloc, free }.';
  if (!isMemory(memory) && typeof memory !== 'function') {
    throw new LayoutError(
      `memory must be a WebAssembly.Memory, or a function that gives the current heap array, not ${show(memory)}. An array or buffer would be lost when the memory grows.`,
    );
  }
  return moduleAllocator({
    memory: isMemory(memory) ? memory : () => memory.call(module),
    malloc: method(module, 'malloc', advice),
    free: method(module, 'free', advice),
    advice: 'The memory function must return a typed array over the whole heap.',
  });
}

export function allocatorFor(source: unknown): Allocator {
  if (Object(source) !== source) throw new LayoutError(`${FORMS}, not ${show(source)}.`);
  const given = source as object;
  if ('malloc' in given && 'memory' in given) return exported(given as object);
  if ('HEAPU8' in given || '_malloc' in given) return emscripten(given as object);
  if ('memory' in given || 'malloc' in given) return exported(given as object);
  if (Object.hasOwn(given, 'byteLength')) {
    return ownAllocator(
      knownOptions<{ byteLength: unknown }>('wasmHeap', given, OWN_KEYS).byteLength,
    );
  }
  const hint =
    'then' in given ? ' Await it first.' : 'exports' in given ? ' Pass its exports.' : '';
  throw new LayoutError(`${FORMS}, not ${show(source)}.${hint}`);
}

/** The heap of someone else's module, reached through its `malloc` and `free`. */
import { LayoutError, LimitError } from '../base/errors.js';
import { unlessRefused } from '../base/host.js';
import { show } from '../base/text.js';
import type { WasmMemory } from '../ledger/protocol.js';
import type { HeapMemory } from '../memory/exchange.js';
import { type Allocated, type Allocator, refuseGrowth } from './allocator.js';

/** A larger size would wrap on its way into a 32-bit module, and `malloc` would seem to succeed. */
const MAX_BYTES = 2 ** 32 - 1;

export interface ModuleParts {
  readonly memory: WasmMemory | (() => unknown);
  readonly malloc: (byteLength: number) => unknown;
  readonly free: (pointer: number) => unknown;
  /** What to do if `memory` gives no heap array. */
  readonly advice: string;
}

/** An address as a 32-bit module returns it, which is negative from 2 GiB on. */
export function addressOf(value: unknown): number | undefined {
  if (typeof value !== 'number' || !Number.isInteger(value)) return undefined;
  return value >= -(2 ** 31) && value <= MAX_BYTES ? value >>> 0 : undefined;
}

function memoryBehind({ memory, advice }: ModuleParts): HeapMemory {
  if (typeof memory !== 'function') {
    return {
      native: memory,
      grow: refuseGrowth,
      get buffer() {
        return memory.buffer;
      },
    };
  }
  const first = memory();
  if (!ArrayBuffer.isView(first) || first.byteOffset !== 0) {
    throw new LayoutError(
      `wasmHeap needs an array that starts at the heap's first byte, but got ${show(first)}. ${advice}`,
    );
  }
  let { buffer } = first;
  return {
    native: undefined,
    grow: refuseGrowth,
    // The ledger reads this to recognise any new buffer, so it must not throw once the module is gone.
    get buffer() {
      buffer = unlessRefused(() => (memory() as ArrayBufferView).buffer) ?? buffer;
      return buffer;
    },
  };
}

function refusal(byteLength: number, reason: string, options?: ErrorOptions): LimitError {
  return new LimitError(`Cannot allocate ${byteLength} bytes in the heap: ${reason}.`, options);
}

export function moduleAllocator(parts: ModuleParts): Allocator {
  const memory = memoryBehind(parts);

  function allocate(byteLength: number): Allocated {
    if (byteLength > MAX_BYTES) throw refusal(byteLength, 'a module has at most 4 GiB');
    let result: unknown;
    try {
      result = parts.malloc(byteLength);
    } catch (cause) {
      throw refusal(byteLength, 'malloc threw', { cause });
    }
    const pointer = addressOf(result);
    if (pointer === 0) {
      throw refusal(byteLength, 'malloc found no room. Free some views, or let the memory grow');
    }
    const size = memory.buffer.byteLength;
    if (pointer !== undefined && pointer + byteLength <= size) {
      return { pointer, release: () => parts.free(pointer) };
    }
    throw refusal(
      byteLength,
      `malloc returned ${show(result)}, which is no such place in a heap of ${size} bytes. If the memory grew, the heap array is out of date: pass the WebAssembly.Memory, or a function that looks the array up each time`,
    );
  }

  return { memory, allocate, free: parts.free };
}

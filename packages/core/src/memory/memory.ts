import { DetachedBufferError } from '../base/errors.js';
import { weakField } from '../base/weak-field.js';
import { ledger } from '../ledger/ledger.js';
import type { Allocation, WasmMemory } from '../ledger/protocol.js';
import { Arrays, layArray, type PlainName } from './arrays.js';
import { HEAP, isHeapBlock } from './exchange.js';

/** What holds the elements of a view. */
export type Owner = ArrayBufferLike | WasmMemory | unknown[];

/** The nominal size of one slot of a plain array, as in NumPy on a 64-bit machine. */
export const SLOT_BYTES = 8;

const NO_BYTES = /* @__PURE__ */ new Uint8Array(0);
const NO_DATA = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(0));
const NO_ARRAYS = /* @__PURE__ */ new Arrays();

/** Node 20 allows longer buffers than typed arrays. */
const MAX_PROBE = 2 ** 32;

/** The current state of an owner, which may be transferred, resized, grown or freed at any time. */
export class Memory {
  /** It changes only when a block of a heap is freed. */
  owner: Owner;
  readonly allocation: Allocation;
  /** The owner, if it is a plain array. */
  readonly items: unknown[] | undefined;
  /** The owner, if it is a `WebAssembly.Memory` or a block of a heap. */
  wasm: WasmMemory | undefined;
  /** The whole buffer. It is current only after {@link Memory.require}. */
  data: DataView = NO_DATA;
  /**
   * Its length is a cheap lower bound on the bytes in `data`, and falls to 0 on detachment. It is empty
   * for a resizable buffer, since arrays over those would slow every place that reads it.
   */
  probe: Uint8Array = NO_BYTES;
  /** Those that {@link Memory.expose} has filled are as current as `data`. */
  readonly arrays: Arrays = new Arrays();
  /** What addons know of this memory. Only that layer reads it. */
  native: unknown = undefined;
  /** What the newest view of this memory may share with the next one. Only `formOf` uses it. */
  newestForm: unknown = undefined;

  constructor(owner: Owner) {
    this.owner = owner;
    this.items = Array.isArray(owner) ? owner : undefined;
    this.wasm = !this.items && 'buffer' in owner && !('byteLength' in owner) ? owner : undefined;
    this.allocation = this.wasm
      ? this.follow(this.wasm)
      : ledger.allocationOf(owner as ArrayBufferLike | unknown[]);
  }

  /**
   * Each block of a heap has a `Memory` of its own, on the whole heap's allocation. Freeing the block
   * empties `probe` and `arrays` as detachment does, so no borrow or access needs a test of its own.
   */
  private follow(wasm: WasmMemory): Allocation {
    if (!isHeapBlock(wasm)) return ledger.allocationOfMemory(wasm);
    wasm.onFree((emptied) => {
      this.owner = emptied;
      this.wasm = emptied;
      this.data = NO_DATA;
      this.probe = NO_BYTES;
      Object.assign(this.arrays, NO_ARRAYS);
    });
    return memoryOf(wasm[HEAP]).allocation;
  }

  /** The current buffer. A plain array has none. */
  get buffer(): ArrayBufferLike {
    return this.wasm ? this.wasm.buffer : (this.owner as ArrayBufferLike);
  }

  /** What another thread would be given. A block of a heap means nothing there, so it is the whole heap. */
  get source(): Owner {
    if (!isHeapBlock(this.owner)) return this.owner;
    // This throws if the block was freed.
    this.require(0);
    return this.owner[HEAP].native ?? this.owner.buffer;
  }

  /** Whether both are one block of memory, as far as anyone has told the ledger. */
  aliases(other: Memory): boolean {
    return this.allocation.book === other.allocation.book;
  }

  /** Throws unless the first `end` bytes exist. */
  require(end: number): void {
    const known = this.probe.length;
    if (known < end || known === 0) this.requireAfresh(end);
  }

  private requireAfresh(end: number): void {
    if (this.wasm && isHeapBlock(this.wasm) && this.wasm.freed) {
      throw new DetachedBufferError(
        'The view was freed from its heap, by heap.free() or at the end of its `using` block. Allocate a new one, or copy the elements out with array() before then.',
      );
    }
    const length = this.measure();
    if (length < end) {
      throw new DetachedBufferError(
        `The view needs ${end} bytes, but its ${this.items ? 'array' : 'buffer'} shrank to ${length}. Make a new view of what is left.`,
      );
    }
  }

  /** Fills one of `arrays`, if it and `probe` can serve the first `end` bytes for as long as they last. */
  expose(name: PlainName, end: number): boolean {
    if (this.probe.length < end && (this.data === NO_DATA || this.wasm)) this.measure();
    if (end === 0 || this.probe.length < end) return false;
    if (this.arrays[name].length === 0) layArray(this.arrays, name, this.data.buffer);
    return true;
  }

  /** The length in bytes right now. Throws if the buffer is detached. */
  measure(): number {
    if (this.items) return this.items.length * SLOT_BYTES;
    const { buffer } = this;
    const length = buffer.byteLength;
    if (length === 0 || this.data.buffer !== buffer) {
      try {
        this.data = new DataView(buffer);
      } catch {
        throw detached();
      }
      const fixed = !('resizable' in buffer ? buffer.resizable : buffer.growable);
      this.probe = fixed && length <= MAX_PROBE ? new Uint8Array(buffer) : NO_BYTES;

      if (this.wasm) {
        let name: PlainName;
        for (name in this.arrays) {
          if (this.arrays[name] !== NO_ARRAYS[name]) layArray(this.arrays, name, buffer);
        }
      }
    }
    return length;
  }
}

export function detached(): DetachedBufferError {
  return new DetachedBufferError(
    'The buffer is gone: it was transferred or shrank, or its WebAssembly memory grew. Make a new view of the new buffer. Views survive growth if they come from wasmHeap() in @arrayborrow/core/heap, or view the WebAssembly.Memory itself.',
  );
}

const memories = /* @__PURE__ */ weakField<Owner, Memory>();

export function memoryOf(owner: Owner): Memory {
  let memory = memories.get(owner);
  if (memory === undefined) {
    memory = new Memory(owner);
    memories.add(owner, memory);
  }
  return memory;
}

import { ALL_AXES, DONE, type Operand, type Status } from '@arrayborrow/contract';
import { CALL_LENGTH, packCall } from '@arrayborrow/contract/packed';
import { type Call, denseStrides, elementCount } from '@arrayborrow/contract/plan';
import type { Engine } from './engine.js';
import { move } from './move.js';

/** An input is copied whole, gaps and all, if it spans at most this many times its own bytes. */
const SPARSEST = 4;

/** Each operand starts on a cache line of its own, or a little way into one. */
const PADDING = 64;

/** An operand outside the heap that is this small is not worth cutting a call into blocks for. */
const SMALL_BYTES = 4096;

/** A broadcast operand can be larger than its memory, and than the engine can count. */
const MOST_BYTES = 2 ** 31 - 1;

/** The part of an engine's memory whose operands need no copy. */
export interface HeapArea {
  readonly buffer: ArrayBuffer;
  readonly byteOffset: number;
  readonly byteLength: number;
}

/** An operand as the engine sees it. Its `byteOffset` counts from the start of its area. */
interface Staged extends Operand {
  /** 1 if it is in the heap area, and 0 if it is a copy in the scratch area. */
  readonly inHeap: 0 | 1;
  /** The bytes of the caller's buffer that it mirrors one for one, if it does. */
  readonly mirrored: Uint8Array | undefined;
  /** Where those bytes start in the scratch area. */
  readonly start: number;
}

/** Whether the elements lie side by side in C order. */
function isContiguous({ shape, byteStrides, itemsize }: Operand): boolean {
  for (let axis = shape.length - 1, stride = itemsize; axis >= 0; stride *= shape[axis--]) {
    if (byteStrides[axis] !== stride && shape[axis] !== 1) return false;
  }
  return true;
}

/** The lowest byte of an operand that has elements, and the distance from there to past its highest. */
function extentOf({ byteOffset, shape, byteStrides, itemsize }: Operand): {
  low: number;
  span: number;
} {
  let low = byteOffset;
  let span = itemsize;
  for (let axis = 0; axis < shape.length; axis++) {
    const reach = (shape[axis] - 1) * byteStrides[axis];
    if (reach < 0) low += reach;
    span += Math.abs(reach);
  }
  return { low, span };
}

/** Runs calls in an engine. Operands outside its heap area go by way of its scratch area. */
export class Stage {
  readonly #engine: Engine;
  readonly #heap: HeapArea | undefined;
  readonly #base: number;
  /** The room for one operand. */
  readonly #slot: number;
  #bytes = new Uint8Array(0);
  #data = new DataView(this.#bytes.buffer);
  #numbers = new Float64Array(0);
  #used = 0;

  constructor(engine: Engine, heap?: HeapArea) {
    this.#engine = engine;
    this.#heap = heap;
    this.#base = engine.scratch();
    this.#slot = engine.scratchLength() / 3 - PADDING;
  }

  /** The bytes of each operand that a block of `call` should have, and at most may. */
  blockSize({ axis, x, y }: Call): number {
    // A smaller block leaves room for the gaps in a strided input. That is no help to a block across
    // an axis, which has at least 256 rows and is slow to copy unless they are long.
    const whole = axis !== ALL_AXES || (isContiguous(x) && isContiguous(y));
    return whole ? this.#slot : this.#slot / SPARSEST;
  }

  /** Whether a call has so little outside the heap area that it needs no cutting up. */
  takesWhole({ x, y, out }: Call): boolean {
    return this.#needsNoBlocks(x) && this.#needsNoBlocks(y) && this.#needsNoBlocks(out);
  }

  /** Runs a valid call that is within {@link Stage.blockSize}, or that it {@link Stage.takesWhole}. */
  run({ kernel, op, axis, x, y, out }: Call): Status {
    this.#attach();
    this.#used = 0;
    const first = this.#inPlace(x) ?? this.#copyIn(x);
    const second = y === x ? first : (this.#inPlace(y) ?? this.#copyIn(y));
    // The gaps in `out` may be another writer's, so they are never copied back.
    const result = this.#inPlace(out) ?? this.#place(out, isContiguous(out) ? 1 : 0);
    packCall(this.#numbers, kernel, op, axis, first, second, result);
    const status = this.#engine.runKernel(
      result.inHeap | (first.inHeap << 1) | (second.inHeap << 2),
    );
    if (status !== DONE || result.inHeap) return status;
    this.#attach();
    const { mirrored, start } = result;
    if (mirrored) mirrored.set(this.#bytes.subarray(start, start + mirrored.length));
    else move(out.data, out, this.#data, this.#absolute(result));
    return DONE;
  }

  #needsNoBlocks(operand: Operand): boolean {
    const size = elementCount(operand.shape) * (operand.itemsize || 1);
    return size <= SMALL_BYTES || (size <= MOST_BYTES && this.#isInHeap(operand));
  }

  #isInHeap(operand: Operand): boolean {
    const heap = this.#heap;
    if (heap === undefined || operand.data.buffer !== heap.buffer) return false;
    const { low, span } = extentOf(operand);
    const start = low - heap.byteOffset;
    return start >= 0 && start + span <= heap.byteLength && elementCount(operand.shape) > 0;
  }

  #inPlace(operand: Operand): Staged | undefined {
    if (!this.#isInHeap(operand)) return undefined;
    const { type, swapped, itemsize, shape, byteStrides } = operand;
    const byteOffset = operand.byteOffset - (this.#heap as HeapArea).byteOffset;
    const data = this.#data;
    return {
      data,
      type,
      swapped,
      itemsize,
      byteOffset,
      shape,
      byteStrides,
      mirrored: undefined,
      start: 0,
      inHeap: 1,
    };
  }

  /** Growing the memory detaches the arrays over it, which then have no elements. */
  #attach(): void {
    if (this.#bytes.length > 0) return;
    const { buffer } = this.#engine.memory;
    this.#bytes = new Uint8Array(buffer, this.#base, this.#engine.scratchLength());
    this.#data = new DataView(buffer);
    this.#numbers = new Float64Array(buffer, this.#engine.call(), CALL_LENGTH);
  }

  #copyIn(input: Operand): Staged {
    const staged = this.#place(input, SPARSEST);
    if (staged.mirrored) this.#bytes.set(staged.mirrored, staged.start);
    else move(this.#data, this.#absolute(staged), input.data, input);
    return staged;
  }

  /** Takes room for `operand`: for all it spans if that is within `spread` times its size. */
  #place(operand: Operand, spread: number): Staged {
    const { type, swapped, itemsize, shape } = operand;
    let { byteOffset, byteStrides } = operand;
    const { low, span } = extentOf(operand);
    const size = elementCount(shape) * itemsize;
    let start = this.#used;
    let mirrored: Uint8Array | undefined;
    if (size > 0 && span <= Math.min(spread * size, this.#slot)) {
      // Runtimes copy shared memory a byte at a time unless both sides are aligned alike.
      start += low % 16;
      mirrored = new Uint8Array(operand.data.buffer, low, span);
      byteOffset += start - low;
    } else {
      byteOffset = start;
      byteStrides = size > 0 ? denseStrides(operand) : byteStrides;
    }
    this.#used = (start + (mirrored ? span : size) + PADDING - 1) & -PADDING;
    const data = this.#data;
    return {
      data,
      type,
      swapped,
      itemsize,
      byteOffset,
      shape,
      byteStrides,
      mirrored,
      start,
      inHeap: 0,
    };
  }

  #absolute(staged: Staged): Staged {
    return { ...staged, byteOffset: this.#base + staged.byteOffset };
  }
}

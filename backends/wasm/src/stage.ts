import { DONE, type Operand, type Status } from '@arrayborrow/contract';
import { CALL_LENGTH, packCall } from '@arrayborrow/contract/packed';
import { type Call, denseStrides, elementCount } from '@arrayborrow/contract/plan';
import type { Engine } from './engine.js';
import { move } from './move.js';

/** An input is copied whole, gaps and all, if it spans at most this many times its own bytes. */
const SPARSEST = 4;

/** An operand's copy. Its `byteOffset` counts from the start of the scratch area. */
interface Staged extends Operand {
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

/** Runs calls of bounded size in the engine, by way of its scratch area. */
export class Stage {
  /** The most bytes of elements that an operand of {@link Stage.run} may have. */
  readonly capacity: number;
  readonly #engine: Engine;
  readonly #base: number;
  #bytes = new Uint8Array(0);
  #data = new DataView(this.#bytes.buffer);
  #numbers = new Float64Array(0);
  #used = 0;

  constructor(engine: Engine) {
    this.#engine = engine;
    this.#base = engine.scratch();
    // Room for two sparse inputs and a result, with some left over to align them.
    this.capacity = engine.scratchLength() / 16;
  }

  /** Runs a valid call. */
  run({ kernel, op, axis, x, y, out }: Call): Status {
    this.#attach();
    this.#used = 0;
    const first = this.#copyIn(x);
    const second = y === x ? first : this.#copyIn(y);
    // The gaps in `out` may be another writer's, so they are never copied back.
    const result = this.#place(out, isContiguous(out) ? 1 : 0);
    packCall(this.#numbers, kernel, op, axis, first, second, result);
    const status = this.#engine.runKernel();
    if (status !== DONE) return status;
    this.#attach();
    const { mirrored, start } = result;
    if (mirrored) mirrored.set(this.#bytes.subarray(start, start + mirrored.length));
    else move(out.data, out, this.#data, this.#absolute(result));
    return DONE;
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
    let low = byteOffset;
    let span = itemsize;
    for (let axis = 0; axis < shape.length; axis++) {
      const reach = (shape[axis] - 1) * byteStrides[axis];
      if (reach < 0) low += reach;
      span += Math.abs(reach);
    }
    const size = elementCount(shape) * itemsize;
    let start = this.#used;
    let mirrored: Uint8Array | undefined;
    if (size > 0 && span <= spread * size) {
      // Runtimes copy shared memory a byte at a time unless both sides are aligned alike.
      start += low % 16;
      mirrored = new Uint8Array(operand.data.buffer, low, span);
      byteOffset += start - low;
    } else {
      byteOffset = start;
      byteStrides = size > 0 ? denseStrides(operand) : byteStrides;
    }
    this.#used = (start + (mirrored ? span : size) + 63) & ~63;
    const data = this.#data;
    return { data, type, swapped, itemsize, byteOffset, shape, byteStrides, mirrored, start };
  }

  #absolute(staged: Staged): Staged {
    return { ...staged, byteOffset: this.#base + staged.byteOffset };
  }
}

/** Typed arrays over the callers' buffers, and the fixed scratch memory for those that have none. */
import type { Elements, ElementsType } from './loop.js';

/** Loops keep indices as 32-bit integers. */
const MAX_LENGTH = 0x7fffffff;

/** Below this many bytes, making two typed arrays costs more than the loop it saves. */
const MIN_BULK_BYTES = 256;

/** The typed arrays that span one buffer. */
export class Arrays {
  readonly data: DataView;
  /** A loop that had once seen an array of changing length would stay slow for all others. */
  private readonly fixed: boolean;
  private readonly types: ElementsType[] = [];
  private readonly arrays: (Elements | undefined)[] = [];

  constructor(data: DataView) {
    const buffer = data.buffer as Partial<Pick<ArrayBuffer, 'resizable'> & { growable: boolean }>;
    this.data = data;
    this.fixed = !buffer.resizable && !buffer.growable;
  }

  /** The whole buffer as one array, if that is fit for the loops. */
  as(type: ElementsType): Elements | undefined {
    const { types, arrays } = this;
    for (let i = 0; i < types.length; i++) if (types[i] === type) return arrays[i];
    const { buffer, byteLength } = this.data;
    const length = Math.floor(byteLength / type.BYTES_PER_ELEMENT);
    const array = this.fixed && length <= MAX_LENGTH ? new type(buffer, 0, length) : undefined;
    types.push(type);
    arrays.push(array);
    return array;
  }
}

const known = /* @__PURE__ */ new WeakMap<DataView, Arrays>();

export function arraysOf(data: DataView): Arrays {
  let arrays = known.get(data);
  if (arrays === undefined) {
    arrays = new Arrays(data);
    known.set(data, arrays);
  }
  return arrays;
}

/** Returns a function that gives the same `bytes` bytes each time, allocated on first need. */
export function scratch(bytes: number): () => Arrays {
  let arrays: Arrays | undefined;
  return () => {
    arrays ??= new Arrays(new DataView(new ArrayBuffer(bytes)));
    return arrays;
  };
}

/** Moves `n` items of 1, 2, 4 or 8 bytes at any alignment, reversing each if `swap` is set. */
export function move(
  n: number,
  size: number,
  swap: boolean,
  from: DataView,
  at: number,
  stride: number,
  to: DataView,
  into: number,
  pitch: number,
): void {
  if (!swap && stride === size && pitch === size && n * size >= MIN_BULK_BYTES) {
    new Uint8Array(to.buffer, into, n * size).set(new Uint8Array(from.buffer, at, n * size));
    return;
  }
  const little = !swap;
  const first = swap ? 4 : 0;
  for (; n > 0; n--, at += stride, into += pitch) {
    if (size === 8) {
      to.setInt32(into + first, from.getInt32(at, true), little);
      to.setInt32(into + 4 - first, from.getInt32(at + 4, true), little);
    } else if (size === 4) to.setInt32(into, from.getInt32(at, true), little);
    else if (size === 2) to.setInt16(into, from.getInt16(at, true), little);
    else to.setInt8(into, from.getInt8(at));
  }
}

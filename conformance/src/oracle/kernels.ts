/** The kernels as the contract defines them, one element at a time. They trust their arguments. */
import {
  ALL_AXES,
  BinaryOp,
  DONE,
  ElementType,
  type Operand,
  ReduceOp,
  type Region,
  type SyncKernels,
} from '@arrayborrow/contract';
import { isInteger, readValue, type Value, writeValue } from './elements.js';

/** Where each element starts, last index fastest. */
export function offsetsOf({ byteOffset, shape, byteStrides }: Omit<Region, 'itemsize'>): number[] {
  const offsets: number[] = [];
  const visit = (axis: number, at: number): void => {
    if (axis === shape.length) offsets.push(at);
    else for (let i = 0; i < shape[axis]; i++) visit(axis + 1, at + i * byteStrides[axis]);
  };
  visit(0, byteOffset);
  return offsets;
}

export const valuesOf = (operand: Operand): Value[] =>
  offsetsOf(operand).map((at) => readValue(operand, at));

function integerResult(op: number, x: bigint, y: bigint): bigint {
  if (op !== BinaryOp.divide) return [x + y, x - y, x * y][op];
  return y === 0n ? 0n : (x - (((x % y) + y) % y)) / y;
}

/** The exact result for integers, and the result in a double for floats. */
function apply(op: number, x: Value, y: Value): Value {
  if (typeof x === 'bigint') return integerResult(op, x, y as bigint);
  const other = y as number;
  return [x + other, x - other, x * other, x / other][op];
}

const rounderOf = (type: number): ((value: number) => number) =>
  type === ElementType.float32 ? Math.fround : Number;

function floatSum(terms: readonly number[], round: (value: number) => number): number {
  const blocks = Math.ceil(terms.length / 256);
  if (blocks > 1) {
    const cut = 256 << (31 - Math.clz32(blocks - 1));
    return round(floatSum(terms.slice(0, cut), round) + floatSum(terms.slice(cut), round));
  }
  let lanes = new Array<number>(16).fill(0);
  for (const [i, term] of terms.entries()) lanes[i % 16] = round(lanes[i % 16] + term);
  while (lanes.length > 1) {
    const upper = lanes.splice(lanes.length / 2);
    lanes = lanes.map((lane, j) => round(lane + upper[j]));
  }
  return lanes[0];
}

function reduced(op: number, terms: readonly Value[], type: number): Value {
  if (isInteger(type)) {
    const whole = terms as readonly bigint[];
    if (op === ReduceOp.sum) return whole.reduce((sum, term) => sum + term, 0n);
    return whole.reduce((best, term) => (term < best === (op === ReduceOp.min) ? term : best));
  }
  const floats = terms as readonly number[];
  if (op === ReduceOp.sum) return floatSum(floats, rounderOf(type));
  return floats.reduce((best, term) => Math[op === ReduceOp.min ? 'min' : 'max'](best, term));
}

function moveBytes(source: Operand, from: number, out: Operand, to: number): void {
  const reverse = out.type !== ElementType.raw && source.swapped !== out.swapped;
  for (let i = 0; i < out.itemsize; i++) {
    out.data.setUint8(to + i, source.data.getUint8(from + (reverse ? out.itemsize - 1 - i : i)));
  }
}

// Taking an index modulo the count repeats an input of rank 0.
export const naiveKernels: SyncKernels = {
  binary(op, x, y, out) {
    const [a, b] = [valuesOf(x), valuesOf(y)];
    for (const [i, at] of offsetsOf(out).entries()) {
      writeValue(out, at, apply(op, a[i % a.length], b[i % b.length]));
    }
    return DONE;
  },

  copy(source, out) {
    const offsets = offsetsOf(source);
    for (const [i, at] of offsetsOf(out).entries()) {
      const from = offsets[i % offsets.length];
      if (source.type === out.type) moveBytes(source, from, out, at);
      else writeValue(out, at, readValue(source, from));
    }
    return DONE;
  },

  reduce(op, x, axis, out) {
    const byteStrides = x.byteStrides.filter((_, each) => each !== axis);
    const starts = offsetsOf({ byteOffset: x.byteOffset, shape: out.shape, byteStrides });
    const line = { shape: [x.shape[axis]], byteStrides: [x.byteStrides[axis]] };
    for (const [i, at] of offsetsOf(out).entries()) {
      const terms = valuesOf(axis === ALL_AXES ? x : { ...x, ...line, byteOffset: starts[i] });
      writeValue(out, at, reduced(op, terms, x.type));
    }
    return DONE;
  },

  dot(x, y, out) {
    const others = valuesOf(y);
    const terms = valuesOf(x).map((value, i) => {
      const product = apply(BinaryOp.multiply, value, others[i]);
      return typeof product === 'number' ? rounderOf(x.type)(product) : product;
    });
    writeValue(out, out.byteOffset, reduced(ReduceOp.sum, terms, x.type));
    return DONE;
  },
};

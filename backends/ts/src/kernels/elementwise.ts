import { type BinaryOp, DONE, ElementType, type Operand, type Status } from '@arrayborrow/contract';
import { checkBinary, checkCopy, elementCount } from '@arrayborrow/contract/plan';
import { ARRAYS, BINARY, CASTS, PLAIN_ARRAYS } from '../generated/loops.js';
import { directArray, OperandBuffer } from './operand-buffer.js';
import { forEachRun } from './tiles.js';

/** From this many elements up, the built-in `set` and `fill` beat a loop. */
const MIN_BULK = 48;

/** A converting `set` repays its start from this many elements up, and is given at most `MAX_SET`. */
const MIN_SET = 512;
const MAX_SET = 2 ** 15;

const indexOf = ({ byteOffset, itemsize }: Operand): number => (byteOffset / itemsize) | 0;

const stepOf = ({ byteStrides, itemsize }: Operand): number =>
  byteStrides.length === 0 ? 0 : (byteStrides[0] / itemsize) | 0;

export function binary(op: BinaryOp, x: Operand, y: Operand, out: Operand): Status {
  const status = checkBinary(op, x, y, out);
  if (status !== DONE || elementCount(out.shape) === 0) return status;
  const loop = BINARY[op][out.type];
  const type = ARRAYS[out.type];

  // A short vector takes less time to compute than to plan.
  if (out.shape.length === 1) {
    const a = directArray(x, type);
    const b = directArray(y, type);
    const c = directArray(out, type);
    if (a !== undefined && b !== undefined && c !== undefined) {
      const n = out.shape[0];
      loop(n, a, indexOf(x), stepOf(x), b, indexOf(y), stepOf(y), c, indexOf(out), stepOf(out));
      return DONE;
    }
  }
  const a = new OperandBuffer(x, type, 0);
  const b = new OperandBuffer(y, type, 1);
  const c = new OperandBuffer(out, type, 2);
  forEachRun([out, x, y], [c, a, b], (n) =>
    loop(n, a.array, a.index, a.step, b.array, b.index, b.step, c.array, c.index, c.step),
  );
  return DONE;
}

/**
 * The same bytes as unsigned integers, which no loop can alter as it might a NaN. An item of another
 * size becomes an extra axis. `shape` is that of the output.
 */
function asIntegers(operand: Operand, shape: readonly number[]): Operand {
  const { data, byteOffset, byteStrides, itemsize } = operand;
  const size = [8, 4, 2].find((bytes) => itemsize % bytes === 0) ?? 1;
  return {
    data,
    type: (ElementType.uint8 + 2 * Math.log2(size)) as ElementType,
    swapped: operand.swapped && operand.type !== ElementType.raw,
    byteOffset,
    itemsize: size,
    shape: [...shape, itemsize / size],
    byteStrides: [...shape.map((_, axis) => byteStrides[axis] ?? 0), size],
  };
}

/** Copies or fills a contiguous run with a built-in method, if one applies. */
function moveInBulk(n: number, from: OperandBuffer, to: OperandBuffer, size: number): boolean {
  if (n < MIN_BULK || to.step !== 1) return false;
  const slots = size / to.array.BYTES_PER_ELEMENT;
  const [source, target] = [from.array, to.array] as Int32Array[];
  const [start, at] = [from.index * slots, to.index * slots];
  if (from.step === 1) target.set(source.subarray(start, start + n * slots), at);
  else if (from.step !== 0) return false;
  else if (source[start] !== source[start + slots - 1]) return false;
  else target.fill(source[start], at, at + n * slots);
  return true;
}

/** Converts a contiguous run in pieces, since `set` may first copy a source in the same buffer. */
function setInRuns(n: number, from: OperandBuffer, to: OperandBuffer): void {
  const [source, target] = [from.array, to.array] as Float64Array[];
  for (let done = 0; done < n; done += MAX_SET) {
    const start = from.index + done;
    target.set(source.subarray(start, start + Math.min(MAX_SET, n - done)), to.index + done);
  }
}

const isSmallInteger = (type: ElementType): boolean => type < ElementType.int64;

const isFloat = (type: ElementType): boolean =>
  type === ElementType.float32 || type === ElementType.float64;

/** Whether a typed array's `set` converts as the contract does. It would wrap a float, not clamp it. */
function setConverts(from: ElementType, to: ElementType): boolean {
  return isSmallInteger(from) ? isSmallInteger(to) || isFloat(to) : isFloat(from) && isFloat(to);
}

function convert(source: Operand, out: Operand): void {
  const loop = CASTS[source.type][out.type];
  const same = source.type === out.type;
  const builtIn = setConverts(source.type, out.type);
  const a = new OperandBuffer(source, PLAIN_ARRAYS[source.type], 0);
  const c = new OperandBuffer(out, PLAIN_ARRAYS[out.type], 2);
  forEachRun([out, source], [c, a], (n) => {
    if (same && moveInBulk(n, a, c, out.itemsize)) return;
    if (builtIn && n >= MIN_SET && a.step === 1 && c.step === 1) setInRuns(n, a, c);
    else loop(n, a.array, a.index, a.step, c.array, c.index, c.step);
  });
}

export function copy(source: Operand, out: Operand): Status {
  const status = checkCopy(source, out);
  if (status !== DONE || elementCount(out.shape) === 0 || out.itemsize === 0) return status;
  if (source.type !== out.type) convert(source, out);
  else convert(asIntegers(source, out.shape), asIntegers(out, out.shape));
  return DONE;
}

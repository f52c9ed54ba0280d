import {
  ALL_AXES,
  BinaryOp,
  DONE,
  ElementType,
  type Operand,
  OUT_OF_BOUNDS,
  ReduceOp,
  type Status,
  type SyncKernels,
} from '../kernels.js';
import { INVALID, MAX_RANK } from '../solver.js';
import { type Call, elementCount, runCall } from './call.js';

/** The size of each element type but `raw`, by code. */
const ITEMSIZES = [1, 1, 2, 2, 4, 4, 8, 8, 4, 8, 2, 2, 1];

const isCount = (value: number): boolean => Number.isSafeInteger(value) && value >= 0;

function checkOperand(operand: Operand): Status {
  try {
    return checkFields(operand);
  } catch {
    // It is no object, or one of its getters threw.
    return INVALID;
  }
}

function checkFields(operand: Operand): Status {
  const { data, type, itemsize, byteOffset, shape, byteStrides } = operand;
  // Not `ArrayBuffer.isView`, which Node 24's optimiser can fold to false for a DataView in a field.
  if (data[Symbol.toStringTag] !== 'DataView') return INVALID;
  if (!isCount(type) || !isCount(itemsize) || !isCount(byteOffset)) return INVALID;
  if (type !== ElementType.raw && itemsize !== ITEMSIZES[type]) return INVALID;
  if (!Array.isArray(shape) || !Array.isArray(byteStrides)) return INVALID;
  if (shape.length > MAX_RANK || shape.length !== byteStrides.length) return INVALID;

  // Each bound moves one way only, so one that passes 2^53 and rounds stays out of range.
  let low = byteOffset;
  let high = byteOffset + itemsize;
  for (let axis = 0; axis < shape.length; axis++) {
    if (!isCount(shape[axis]) || !Number.isSafeInteger(byteStrides[axis])) return INVALID;
    const reach = (shape[axis] - 1) * byteStrides[axis];
    if (reach < 0) low += reach;
    else high += reach;
  }
  const count = elementCount(shape);
  if (count > Number.MAX_SAFE_INTEGER) return INVALID;
  if (count === 0 || itemsize === 0) return DONE;
  try {
    if (data.byteOffset !== 0) return INVALID;
    return low >= 0 && high <= data.byteLength ? DONE : OUT_OF_BOUNDS;
  } catch {
    // The getters of a DataView throw once its buffer is detached or too short for it.
    return OUT_OF_BOUNDS;
  }
}

/** Whether `shape` is `full` with the axis `without` left out, if that is not `ALL_AXES`. */
function hasShape(shape: readonly number[], full: readonly number[], without = ALL_AXES): boolean {
  let at = 0;
  for (let axis = 0; axis < full.length; axis++) {
    if (axis !== without && shape[at++] !== full[axis]) return false;
  }
  return at === shape.length;
}

const fits = (input: Operand, out: Operand): boolean =>
  input.shape.length === 0 || hasShape(input.shape, out.shape);

const haveOneArithmeticType = (x: Operand, y: Operand, out: Operand): boolean =>
  x.type <= ElementType.float64 && y.type === x.type && out.type === x.type;

/**
 * Checks the arguments of `binary`: `DONE` if it may run, else the status to return.
 *
 * @example
 * ```ts
 * const status = checkBinary(op, x, y, out);
 * ```
 */
export function checkBinary(op: BinaryOp, x: Operand, y: Operand, out: Operand): Status {
  if (!isCount(op) || op > BinaryOp.divide) return INVALID;
  const status = checkOperand(x) || checkOperand(y) || checkOperand(out);
  if (status !== DONE) return status;
  return haveOneArithmeticType(x, y, out) && fits(x, out) && fits(y, out) ? DONE : INVALID;
}

/**
 * Checks the arguments of `copy`: `DONE` if it may run, else the status to return.
 *
 * @example
 * ```ts
 * const status = checkCopy(source, out);
 * ```
 */
export function checkCopy(source: Operand, out: Operand): Status {
  const status = checkOperand(source) || checkOperand(out);
  if (status !== DONE) return status;
  const raw = source.type === ElementType.raw || out.type === ElementType.raw;
  if (raw && (source.type !== out.type || source.itemsize !== out.itemsize)) return INVALID;
  return fits(source, out) ? DONE : INVALID;
}

/**
 * Checks the arguments of `reduce`: `DONE` if it may run, else the status to return.
 *
 * @example
 * ```ts
 * const status = checkReduce(op, x, axis, out);
 * ```
 */
export function checkReduce(op: ReduceOp, x: Operand, axis: number, out: Operand): Status {
  if (!isCount(op) || op > ReduceOp.max) return INVALID;
  const status = checkOperand(x) || checkOperand(out);
  if (status !== DONE) return status;
  const widens = op === ReduceOp.sum && x.type < ElementType.float32;
  // Signed types have even codes and unsigned ones odd.
  const type = widens ? ElementType.int64 + (x.type & 1) : x.type;
  if (x.type > ElementType.float64 || out.type !== type) return INVALID;
  const shaped =
    axis === ALL_AXES
      ? out.shape.length === 0
      : isCount(axis) && axis < x.shape.length && hasShape(out.shape, x.shape, axis);
  if (!shaped) return INVALID;
  const terms = axis === ALL_AXES ? elementCount(x.shape) : x.shape[axis];
  return terms > 0 || op === ReduceOp.sum ? DONE : INVALID;
}

/**
 * Checks the arguments of `dot`: `DONE` if it may run, else the status to return.
 *
 * @example
 * ```ts
 * const status = checkDot(x, y, out);
 * ```
 */
export function checkDot(x: Operand, y: Operand, out: Operand): Status {
  const status = checkOperand(x) || checkOperand(y) || checkOperand(out);
  if (status !== DONE) return status;
  const shaped = out.shape.length === 0 && hasShape(x.shape, y.shape);
  return shaped && haveOneArithmeticType(x, y, out) ? DONE : INVALID;
}

const checks: SyncKernels = {
  binary: checkBinary,
  copy: checkCopy,
  reduce: checkReduce,
  dot: checkDot,
};

/**
 * Checks a call of any kernel: `DONE` if it may run, else the status to return.
 *
 * @example
 * ```ts
 * const status = checkCall({ kernel: Kernel.dot, op: 0, axis: ALL_AXES, x, y, out });
 * ```
 */
export function checkCall(call: Call): Status {
  return runCall(checks, call);
}

import { ElementType, type Operand } from '@arrayborrow/contract';

/** Larger calls may deserve threads, and do not notice the cost of the general path. */
const MOST_ELEMENTS = 4096;

const MOST_AXES = 4;

const isWord = (value: number): boolean => typeof value === 'number' && value >>> 0 === value;

/** Whether `operand` has this type and size in the host's byte order, and is C-contiguous in `shape`. */
function isFlat(operand: Operand, type: number, size: number, shape: readonly number[]): boolean {
  if (operand.type !== type || operand.itemsize !== size || operand.swapped) return false;
  const { shape: own, byteStrides } = operand;
  if (!Array.isArray(own) || !Array.isArray(byteStrides)) return false;
  if (own.length !== byteStrides.length || !isWord(operand.byteOffset)) return false;
  // A scalar goes with any shape.
  if (own.length !== 0 && own.length !== shape.length) return false;
  for (let axis = own.length - 1, stride = size; axis >= 0; stride *= own[axis--]) {
    if (own[axis] !== shape[axis] || byteStrides[axis] !== stride) return false;
  }
  return true;
}

/**
 * Writes a small, contiguous `binary` call as the words of the engine's `FlatCall`, and says whether
 * the call was such a one. The addon checks the words against the buffers.
 */
export function packFlat(
  words: Uint32Array,
  op: number,
  x: Operand,
  y: Operand,
  out: Operand,
): boolean {
  const { type, shape } = out;
  if (!isWord(op) || !isWord(type) || type > ElementType.float64 || shape.length > MOST_AXES) {
    return false;
  }
  let count = 1;
  for (let axis = 0; axis < shape.length; axis++) {
    if (!isWord(shape[axis])) return false;
    count *= shape[axis];
  }
  // The integer codes come in pairs of growing size.
  const size = type === ElementType.float32 ? 4 : Math.min(8, 1 << (type >> 1));
  if (count > MOST_ELEMENTS || !isFlat(out, type, size, shape)) return false;
  if (!isFlat(x, type, size, shape) || !isFlat(y, type, size, shape)) return false;
  words[0] = op;
  words[1] = type;
  words[2] = count;
  words[3] = out.byteOffset;
  words[4] = x.byteOffset;
  words[5] = y.byteOffset;
  words[6] = (x.shape.length === 0 ? 2 : 0) | (y.shape.length === 0 ? 4 : 0);
  return true;
}

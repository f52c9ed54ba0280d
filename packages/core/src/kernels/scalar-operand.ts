/** Room for single elements: scalar operands, and the results of whole reductions. */
import type { ElementType, Operand } from '@arrayborrow/contract';
import { codecOf, type DType } from '../dtype/index.js';

const SLAB_BYTES = 4096;
const SCALAR_BYTES = 8;
const NO_AXES: readonly number[] = [];

// Scalars are cut from a slab and never reused. That costs far less than a buffer for each, and calls
// that are nested or in flight together cannot disturb one another.
let slab: DataView | undefined;
let used = 0;

/** A new operand of rank 0. */
export function scalarOperand({ itemsize, isNative }: DType, type: ElementType): Operand {
  if (slab === undefined || used === SLAB_BYTES) {
    slab = new DataView(new ArrayBuffer(SLAB_BYTES));
    used = 0;
  }
  const fits = itemsize <= SCALAR_BYTES;
  const data = fits ? slab : new DataView(new ArrayBuffer(itemsize));
  const byteOffset = fits ? used : 0;
  used += SCALAR_BYTES;
  const swapped = !isNative;
  return { data, type, swapped, itemsize, byteOffset, shape: NO_AXES, byteStrides: NO_AXES };
}

/** A new operand of rank 0 that holds `value`, which must fit the dtype. */
export function scalarOperandWith(dtype: DType, type: ElementType, value: unknown): Operand {
  const scalar = scalarOperand(dtype, type);
  codecOf(dtype).write(scalar.data, scalar.byteOffset, value);
  return scalar;
}

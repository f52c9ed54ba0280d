/** Room for single elements: scalar operands, and the results of whole reductions. */
import type { ElementType, Operand } from '@arrayborrow/contract';
import { codecOf, type DType } from '../dtype/index.js';

const SLAB_BYTES = 4096;
const CELL_BYTES = 8;
const NO_AXES: readonly number[] = [];

// Cells are cut from a slab and never reused. That costs far less than a buffer for each, and calls
// that are nested or in flight together cannot disturb one another.
let slab: DataView | undefined;
let used = 0;

/** A new operand of rank 0. */
export function cellFor({ itemsize, isNative }: DType, type: ElementType): Operand {
  if (slab === undefined || used === SLAB_BYTES) {
    slab = new DataView(new ArrayBuffer(SLAB_BYTES));
    used = 0;
  }
  const fits = itemsize <= CELL_BYTES;
  const data = fits ? slab : new DataView(new ArrayBuffer(itemsize));
  const byteOffset = fits ? used : 0;
  used += CELL_BYTES;
  const swapped = !isNative;
  return { data, type, swapped, itemsize, byteOffset, shape: NO_AXES, byteStrides: NO_AXES };
}

/** A new operand of rank 0 that holds `value`, which must fit the dtype. */
export function cellWith(dtype: DType, type: ElementType, value: unknown): Operand {
  const cell = cellFor(dtype, type);
  codecOf(dtype).write(cell.data, cell.byteOffset, value);
  return cell;
}

import { solver } from '../backend/auto.js';
import { optionsOf } from '../base/arguments.js';
import { DTypeError, FormatError, LimitError } from '../base/errors.js';
import { show } from '../base/text.js';
import { gather } from '../convert/gather.js';
import { viewIn, whileReading } from '../convert/inputs.js';
import { isContiguous } from '../layout/strides.js';
import type { Reader } from '../view/guard-types.js';
import type { NdView } from '../view/nd-view.js';
import { type NpyVersion, writeHeader } from './header.js';

/** Options of {@link toNpy}. */
export interface NpyOptions {
  /** The format version. By default it is the oldest that holds the header, as in NumPy. */
  readonly version?: NpyVersion | undefined;
}

function allocate(length: number): Uint8Array<ArrayBuffer> {
  try {
    return new Uint8Array(length);
  } catch (cause) {
    throw new LimitError(`Cannot allocate a .npy file of ${length} bytes. Save it in slices.`, {
      cause,
    });
  }
}

/**
 * Copies a view, guard or typed array into the bytes of a new `.npy` file, under a read borrow. As in
 * `numpy.save`, a column-major view is saved in Fortran order and any other in C order.
 *
 * @throws {@link DTypeError} for `'object'`, and for records whose fields overlap or are out of order.
 * @throws {@link FormatError} if the header does not fit the version asked for.
 * @throws {@link BorrowConflictError} if the view is borrowed for writing. Pass that guard instead.
 * @example
 * ```ts
 * await writeFile('grid.npy', toNpy(zeros([3, 4])));
 * ```
 */
export function toNpy(
  source: NdView | Reader | (ArrayBufferView & ArrayLike<number | bigint>),
  options?: NpyOptions,
): Uint8Array<ArrayBuffer> {
  const { version } = optionsOf(options);
  if (![undefined, 1, 2, 3].includes(version)) {
    throw new FormatError(`The .npy version must be 1, 2 or 3, not ${show(version)}.`);
  }
  const view = viewIn(solver, source);
  if (!view)
    throw new DTypeError(
      `toNpy takes a view, guard or typed array, not ${show(source)}. Make one with array().`,
    );
  const { dtype, shape, layout } = view;
  if (dtype.kind === 'object') {
    throw new DTypeError(
      "A .npy file could hold 'object' elements only as a pickle. Convert them with array().",
    );
  }
  const order = isContiguous(layout, 'F') && !isContiguous(layout, 'C') ? 'F' : 'C';
  const header = writeHeader({ dtype, shape, order }, version);
  return whileReading(source, view, 'toNpy', () => {
    const file = allocate(header.length + view.size * dtype.itemsize);
    file.set(header);
    gather(order === 'F' ? view.transpose() : view, new DataView(file.buffer), header.length);
    return file;
  });
}

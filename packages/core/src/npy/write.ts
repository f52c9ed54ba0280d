import { solver } from '../backend/auto.js';
import { type OptionKeys, readOptions } from '../base/arguments.js';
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

/** What {@link toNpy} and `toNpz` can save. */
export type Saveable = NdView | Reader | (ArrayBufferView & ArrayLike<number | bigint>);

const NPY_KEYS: OptionKeys<NpyOptions> = ['version'];

/** A .npy file that is checked and measured, but not yet written. */
export interface NpyPlan {
  readonly byteLength: number;
  /** Fills `target`, which has that length, under a read borrow. */
  write(target: Uint8Array): void;
}

export function allocateFile(length: number): Uint8Array<ArrayBuffer> {
  try {
    return new Uint8Array(length);
  } catch (cause) {
    throw new LimitError(
      `Cannot allocate a file of ${length} bytes. Split the data into several.`,
      {
        cause,
      },
    );
  }
}

/** `label` names the call in borrows and errors. */
export function planNpy(source: unknown, label: string, version?: NpyVersion): NpyPlan {
  const view = viewIn(solver, source);
  if (!view) {
    throw new DTypeError(
      `${label} takes a view, guard or typed array, not ${show(source)}. Make one with array().`,
    );
  }
  const { dtype, shape, layout } = view;
  if (dtype.kind === 'object') {
    throw new DTypeError(
      `${label} could save 'object' elements only as a pickle. Convert them with array().`,
    );
  }
  const order = isContiguous(layout, 'F') && !isContiguous(layout, 'C') ? 'F' : 'C';
  const header = writeHeader({ dtype, shape, order }, version);
  return {
    byteLength: header.length + view.size * dtype.itemsize,
    write: (target) =>
      whileReading(source, view, label, () => {
        target.set(header);
        const start = target.byteOffset + header.length;
        gather(order === 'F' ? view.transpose() : view, new DataView(target.buffer), start);
      }),
  };
}

export function bytesOf({ byteLength, write }: NpyPlan): Uint8Array<ArrayBuffer> {
  const file = allocateFile(byteLength);
  write(file);
  return file;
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
export function toNpy(source: Saveable, options?: NpyOptions): Uint8Array<ArrayBuffer> {
  const { version } = readOptions('toNpy', options, NPY_KEYS);
  if (![undefined, 1, 2, 3].includes(version)) {
    throw new FormatError(`The .npy version must be 1, 2 or 3, not ${show(version)}.`);
  }
  return bytesOf(planNpy(source, 'toNpy', version));
}

import { solver } from '../backend/auto.js';
import { DTypeError, FormatError, LimitError } from '../base/errors.js';
import { show } from '../base/text.js';
import { checkExpected, type Expected } from '../convert/expected.js';
import { whileReading } from '../convert/inputs.js';
import type { BaseId, DTypeSpec, IdOf } from '../dtype/index.js';
import type { Source } from '../memory/source.js';
import type { NdView } from '../view/nd-view.js';
import { createView } from '../view/view.js';
import { type Header, PREAMBLE_BYTES, readHeader, readPreamble, truncated } from './header.js';

/** What {@link npyHeader} gives. It can be passed to `view` as options. */
export interface NpyHeader extends Header {
  /** Where the elements begin, counted from the start of the file. */
  readonly byteOffset: number;
}

/** The bytes that the function `name` was given, as a view. */
export function viewOfFile(name: string, bytes: unknown): NdView {
  try {
    return createView(solver, bytes, { dtype: 'uint8' });
  } catch (error) {
    if (!(error instanceof DTypeError)) throw error;
    throw new DTypeError(
      `${name} takes the bytes of a file, as a Uint8Array or an ArrayBuffer, not ${show(bytes)}. Read the file first, as with await readFile(path).`,
    );
  }
}

/** Part of a file, which must lie within it. The caller holds a borrow, and must not await while it reads. */
export function bytesIn(file: NdView, start: number, end: number): Uint8Array {
  const { memory } = file.layout;
  memory.require(file.layout.end);
  return new Uint8Array(memory.buffer, file.byteOffset + start, end - start);
}

/** Borrows only the bytes it reads, so that a file can be opened while its elements are written. */
function headerOf(file: NdView, label: string): NpyHeader {
  const withBytes = <T>(start: number, stop: number, read: (bytes: Uint8Array) => T): T => {
    const part = file.slice({ start, stop });
    return whileReading(part, part, label, () => read(bytesIn(part, 0, part.size)));
  };
  const { version, start, end } = withBytes(0, PREAMBLE_BYTES, (lead) =>
    readPreamble(lead, file.size),
  );
  return { ...withBytes(start, end, (text) => readHeader(text, version)), byteOffset: end };
}

/** The array in the bytes of a .npy file. */
export function arrayIn(file: NdView, label: string): NdView {
  const header = headerOf(file, label);
  const needed = header.shape.reduce(
    (size, axis) => size * BigInt(axis),
    BigInt(header.dtype.itemsize),
  );
  const found = file.size - header.byteOffset;
  if (needed > found) throw truncated('the array that its header claims', needed, found);
  try {
    const byteOffset = file.byteOffset + header.byteOffset;
    return createView(solver, file.layout.memory.owner, { ...header, byteOffset });
  } catch (cause) {
    if (!(cause instanceof LimitError)) throw cause;
    throw new FormatError(`The shape in the .npy file cannot be viewed. ${cause.message}`, {
      cause,
    });
  }
}

/**
 * Reads the header from the start of a `.npy` file, so that the elements can be read in parts. The
 * first 4,096 bytes hold any header but that of a record with many fields.
 *
 * @throws {@link FormatError} if the header is unreadable, or is longer than `bytes`. The message
 * then says how many bytes it needs.
 * @example
 * ```ts
 * const { dtype, shape, order, byteOffset } = npyHeader(await file.slice(0, 4096).arrayBuffer());
 * ```
 */
export function npyHeader(bytes: Source): NpyHeader {
  return headerOf(viewOfFile('npyHeader', bytes), 'npyHeader');
}

/**
 * Views the array in the bytes of a `.npy` file, without a copy. It reads format versions 1.0 to 3.0,
 * and ignores any bytes after the array.
 *
 * @throws {@link FormatError} if the bytes are truncated, zipped, pickled or otherwise unreadable.
 * @throws {@link DTypeError} or {@link LayoutError} if the array is not as `expected`.
 * @throws {@link BorrowConflictError} if the header's bytes are borrowed for writing.
 * @example
 * ```ts
 * const weights = fromNpy(await readFile('weights.npy'), { dtype: 'float32', ndim: 2 });
 * ```
 */
export function fromNpy<const T extends DTypeSpec = DTypeSpec, R extends number = number>(
  bytes: Source,
  expected?: Expected<T, R>,
): NoInfer<NdView<BaseId<IdOf<T>>, R>> {
  const view = arrayIn(viewOfFile('fromNpy', bytes), 'fromNpy');
  return checkExpected(view, expected, 'the .npy file');
}

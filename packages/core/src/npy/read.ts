import { solver } from '../backend/auto.js';
import { DTypeError, FormatError, LimitError } from '../base/errors.js';
import { show } from '../base/text.js';
import { checkExpected, type Expected } from '../convert/expected.js';
import { whileReading } from '../convert/inputs.js';
import type { BaseId, DTypeSpec, IdOf } from '../dtype/index.js';
import type { Source } from '../memory/source.js';
import type { NdView } from '../view/nd-view.js';
import { createView } from '../view/view.js';
import { PREAMBLE_BYTES, readHeader, readPreamble, truncated } from './header.js';

function viewOfFile(bytes: unknown): NdView {
  try {
    return createView(solver, bytes, { dtype: 'uint8' });
  } catch (error) {
    if (!(error instanceof DTypeError)) throw error;
    throw new DTypeError(
      `fromNpy takes the bytes of a file, as a Uint8Array or an ArrayBuffer, not ${show(bytes)}. Read the file first, as with await readFile(path).`,
    );
  }
}

/** Borrows only the bytes it reads, so that a file can be opened while its elements are written. */
function withBytes<T>(
  file: NdView,
  start: number,
  stop: number,
  read: (bytes: Uint8Array) => T,
): T {
  const part = file.slice({ start, stop });
  return whileReading(part, part, 'fromNpy', () =>
    read(new Uint8Array(part.layout.memory.buffer, file.byteOffset + start, part.size)),
  );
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
  const file = viewOfFile(bytes);
  const { version, start, end } = withBytes(file, 0, PREAMBLE_BYTES, (lead) =>
    readPreamble(lead, file.size),
  );
  const header = withBytes(file, start, end, (text) => readHeader(text, version));
  let view: NdView;
  try {
    const needed = header.shape.reduce(
      (size, axis) => size * BigInt(axis),
      BigInt(header.dtype.itemsize),
    );
    if (needed > file.size - end)
      throw truncated('the array that its header claims', needed, file.size - end);
    view = createView(solver, bytes, { ...header, byteOffset: end });
  } catch (cause) {
    if (!(cause instanceof LimitError)) throw cause;
    throw new FormatError(`The shape in the .npy file cannot be viewed. ${cause.message}`, {
      cause,
    });
  }
  return checkExpected(view, expected, 'the .npy file');
}

import { FormatError } from '../base/errors.js';
import { show } from '../base/text.js';
import type { DTypeId, DTypeSpec } from '../dtype/index.js';
import type { SharedBook, WasmMemory } from '../ledger/protocol.js';
import type { Owner } from '../memory/memory.js';
import { ownerOf } from '../memory/source.js';
import type { NdView } from '../view/nd-view.js';
import { checkLedgerBuffer, checkVersion, FORMAT_VERSION } from './format.js';

declare const VIEW_TYPE: unique symbol;

/**
 * A view together with its ledger, in a form that survives `postMessage`, `workerData` and
 * `structuredClone`. Give it to {@link attach}.
 */
export interface SharedHandle<D extends DTypeId = DTypeId, R extends number = number> {
  /** The version of the format. */
  readonly arrayborrow: number;
  /** The memory. Once the handle is attached, any view of this very object is on the ledger. */
  readonly source: SharedArrayBuffer | WasmMemory;
  /** Carries the view's type to `attach`. It does not exist at run time. */
  readonly [VIEW_TYPE]?: NdView<D, R>;
}

/** Options of {@link share}. */
export interface ShareOptions {
  /**
   * How many borrows, leases and frozen views the ledger holds at once over all threads, and also how
   * many waiters: 1,024 unless given, and at most 262,144. The first call on an allocation fixes it.
   */
  readonly capacity?: number | undefined;
}

/** All that a handle holds. */
export interface HandleData extends SharedHandle {
  readonly ledger: SharedArrayBuffer;
  readonly dtype: DTypeSpec;
  readonly byteOffset: number;
  readonly shape: readonly number[];
  readonly byteStrides: readonly number[];
  readonly writeable: boolean;
}

/** Whether a value is a `SharedArrayBuffer` or a shared `WebAssembly.Memory`. */
export function isShared(value: unknown): value is SharedHandle['source'] {
  let owner: Owner;
  try {
    owner = ownerOf(value);
  } catch {
    return false;
  }
  const buffer = 'buffer' in owner ? owner.buffer : owner;
  return (
    owner === value && (buffer as SharedArrayBuffer)[Symbol.toStringTag] === 'SharedArrayBuffer'
  );
}

export function createHandle(view: NdView, book: SharedBook): HandleData {
  return Object.freeze({
    arrayborrow: FORMAT_VERSION,
    source: view.layout.memory.source as SharedHandle['source'],
    get ledger() {
      return book.buffer;
    },
    dtype: view.dtype.toJSON(),
    byteOffset: view.byteOffset,
    shape: view.shape,
    byteStrides: view.byteStrides,
    writeable: view.writeable,
  });
}

/** Checks a handle, except for its dtype and the numbers of its layout, which making the view does. */
export function readHandle(value: unknown): HandleData {
  const handle = { ...(value as HandleData) };
  const { arrayborrow, source, ledger, dtype, byteOffset, shape, byteStrides, writeable } = handle;
  if (typeof arrayborrow !== 'number') {
    throw new FormatError(`attach takes a handle from share(), not ${show(value)}.`);
  }
  checkVersion(arrayborrow);
  if (!isShared(source) || !isShared(ledger) || 'buffer' in ledger) {
    throw new FormatError(
      'Cannot attach: the handle has lost its shared memory. Send it with postMessage, to a thread of the same process, and not as JSON.',
    );
  }
  const complete = [shape, byteStrides].every(Array.isArray) && typeof byteOffset === 'number';
  if (!complete || !dtype || typeof writeable !== 'boolean') {
    throw new FormatError(
      'Cannot attach: the handle does not describe a view. Post the result of share() unchanged.',
    );
  }
  checkLedgerBuffer(ledger);
  return handle;
}

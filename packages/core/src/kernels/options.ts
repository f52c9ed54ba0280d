import { LayoutError } from '../base/errors.js';
import { show } from '../base/text.js';

/** Options of every asynchronous kernel. */
export interface AbortOptions {
  /** An `AbortSignal`. Once it is aborted the kernel stops, and rejects with the signal's reason. */
  readonly signal?: { readonly aborted: boolean; readonly reason?: unknown } | undefined;
}

/** Options of `sum`, `min` and `max`. */
export interface ReduceOptions {
  /** The axis to reduce, where -1 is the last. By default all elements give one result. */
  readonly axis?: number | undefined;
}

export function signalOf({ signal }: AbortOptions): AbortOptions['signal'] {
  if (signal === undefined || typeof signal?.aborted === 'boolean') return signal;
  throw new LayoutError(`The option signal must be an AbortSignal, not ${show(signal)}.`);
}

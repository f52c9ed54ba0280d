import { LayoutError } from '../errors.js';
import { show } from '../text.js';
import { optionsOf } from '../view/arguments.js';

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

/** Checks an options argument. An option such as NumPy's `keepdims` must not be ignored in silence. */
export function knownOptions<T extends object>(
  name: string,
  given: unknown,
  known: readonly (keyof T)[],
): Partial<T> {
  const options = optionsOf(given as T | undefined);

  for (const key in options) {
    if (!known.includes(key)) {
      throw new LayoutError(
        `${name} has no option ${show(key)}. It takes { ${known.join(', ')} }.`,
      );
    }
  }
  return options;
}

export function signalOf({ signal }: AbortOptions): AbortOptions['signal'] {
  if (signal === undefined || typeof signal?.aborted === 'boolean') return signal;
  throw new LayoutError(`The option signal must be an AbortSignal, not ${show(signal)}.`);
}

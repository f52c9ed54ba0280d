import { knownOptions } from '../base/arguments.js';
import { LayoutError } from '../base/errors.js';
import { unlessRefused } from '../base/host.js';
import { show } from '../base/text.js';
import type { WaitOptions } from './wait.js';

export type Signal = NonNullable<WaitOptions['signal']>;

function isSignal(value: Partial<Signal> | undefined): value is Signal {
  return [value?.addEventListener, value?.removeEventListener].every(
    (method) => typeof method === 'function',
  );
}

/** The signal among a wait's options. A stray option is refused, or the wait might never end. */
export function signalIn(name: string, options: unknown, others: string[]): Signal | undefined {
  if (isSignal(options as Signal)) throw new LayoutError(`${name} takes its signal as { signal }.`);
  const { signal } = knownOptions<Record<string, Signal>>(name, options, [...others, 'signal']);
  if (signal === undefined || isSignal(signal)) return signal;
  throw new LayoutError(`A signal must be an AbortSignal, not ${show(signal)}.`);
}

type AbortListener = [waits: Set<() => void>, tell: () => void];

/** Each signal gets one listener however many waits share it, since Node warns of an eleventh. */
const abortListeners = /* @__PURE__ */ new WeakMap<Signal, AbortListener>();

/** Calls `wait` when the signal is aborted, until the returned function is called. */
export function onAbort(signal: Signal, wait: () => void): () => void {
  const [waits, tell]: AbortListener = abortListeners.get(signal) ?? [
    new Set<() => void>(),
    (): void => {
      for (const each of waits) each();
    },
  ];
  abortListeners.set(signal, [waits, tell]);
  if (waits.size === 0) signal.addEventListener('abort', tell);
  waits.add(wait);
  return () => {
    waits.delete(wait);
    if (waits.size === 0) unlessRefused(() => signal.removeEventListener('abort', tell));
  };
}

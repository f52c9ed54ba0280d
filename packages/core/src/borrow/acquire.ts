import { LayoutError } from '../base/errors.js';
import { show } from '../base/text.js';
import type { BaseView } from '../layout/base-view.js';
import { READ, WRITE } from '../ledger/protocol.js';
import type { Guard } from './guard.js';
import { type BorrowOptions, labelOf } from './options.js';
import { signalIn } from './signal.js';
import { type WaitOptions, waitFor } from './wait.js';

/** Options of {@link NdView.acquire}. */
export interface AcquireOptions extends BorrowOptions, WaitOptions {}

export async function acquireOne(
  view: BaseView,
  mode: unknown,
  options: AcquireOptions | undefined,
): Promise<Guard> {
  if (mode !== 'readonly' && mode !== 'readwrite') {
    throw new LayoutError(`The mode must be 'readonly' or 'readwrite', not ${show(mode)}.`);
  }
  const signal = signalIn('acquire', options, ['label', 'verify']);
  const label = labelOf(options);
  const [guard] = await waitFor(
    [{ view, mode: mode === 'readonly' ? READ : WRITE, label }],
    signal,
    options?.verify === true,
  );
  return guard;
}

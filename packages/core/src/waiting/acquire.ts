import { labelOf } from '../borrow/claims.js';
import type { Guard } from '../borrow/guard.js';
import type { BorrowOptions } from '../borrow/guard-types.js';
import { LayoutError } from '../errors.js';
import { READ, WRITE } from '../ledger/protocol.js';
import { show } from '../text.js';
import type { NdView } from '../view/nd-view.js';
import { signalIn } from './signal.js';
import { type WaitOptions, waitFor } from './wait.js';

/** Options of {@link NdView.acquire}. */
export interface AcquireOptions extends BorrowOptions, WaitOptions {}

export async function acquireOne(
  view: NdView,
  mode: unknown,
  options: AcquireOptions | undefined,
): Promise<Guard> {
  if (mode !== 'readonly' && mode !== 'readwrite') {
    throw new LayoutError(`The mode must be 'readonly' or 'readwrite', not ${show(mode)}.`);
  }
  const signal = signalIn('acquire', options, ['label']);
  const label = labelOf(options);
  return (await waitFor([{ view, mode: mode === 'readonly' ? READ : WRITE, label }], signal))[0];
}

import { flag, type OptionKeys, readOptions } from '../base/arguments.js';
import { LayoutError } from '../base/errors.js';
import { show } from '../base/text.js';

/** The option that notices code which did not borrow. */
export interface VerifyOptions {
  /**
   * Whether to check, when the borrow ends, that nothing went around it: that the bytes of a read are
   * as they were, and that the buffer was neither transferred nor shrunk. A read then takes time in
   * proportion to its bytes.
   */
  readonly verify?: boolean | undefined;
}

/** Options of every kind of borrow. */
export interface BorrowOptions extends VerifyOptions {
  /** Names the borrow in errors, warnings and `liveBorrows`. */
  readonly label?: string | undefined;
}

const KEYS: OptionKeys<BorrowOptions> = ['label', 'verify'];

/** Checks all the options, and gives the label. */
export function labelOf(options: BorrowOptions | undefined): string | undefined {
  return options === undefined ? undefined : checkedLabel(options);
}

function checkedLabel(options: BorrowOptions): string | undefined {
  const { label, verify } = readOptions('A borrow', options, KEYS);
  if (verify !== undefined) flag(verify, 'verify');
  if (label === undefined || typeof label === 'string') return label;
  throw new LayoutError(`A label must be a string, not ${show(label)}.`);
}

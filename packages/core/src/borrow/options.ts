import { optionsOf } from '../base/arguments.js';
import { LayoutError } from '../base/errors.js';
import { show } from '../base/text.js';

/** Options of every kind of borrow. */
export interface BorrowOptions {
  /** Names the borrow in errors, warnings and `liveBorrows`. */
  readonly label?: string | undefined;
}

export function labelOf(options: BorrowOptions | undefined): string | undefined {
  return options === undefined ? undefined : checkedLabel(options);
}

function checkedLabel(options: BorrowOptions): string | undefined {
  const { label } = optionsOf(options);
  if (label === undefined || typeof label === 'string') return label;
  throw new LayoutError(`A label must be a string, not ${show(label)}.`);
}

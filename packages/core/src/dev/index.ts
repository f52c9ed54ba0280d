/**
 * Checks for a library's development builds, which cost its users nothing in production.
 *
 * @module @arrayborrow/core/dev
 */
import { solver } from '../backend/auto.js';
import { bindChecked, type CheckedFunction } from '../ops/checked.js';

declare const process: { readonly env: { readonly NODE_ENV?: string } };

/**
 * The same as `checked` of the main entry point, except that it returns the function itself under the
 * `production` export condition, or if `NODE_ENV` is `production` when it is called.
 *
 * @example
 * ```ts
 * export const cross = checked(rawCross, ['write', 'read', 'read']);
 * ```
 * @function
 */
export const checked: CheckedFunction = (fn, modes, options) => {
  // A bundler replaces this very expression, finds the block empty, and then drops the `catch` with all
  // that it imports. A test for `process` would hide that from it, and a bare page has no `process`.
  try {
    if (process.env.NODE_ENV !== 'production') throw undefined;
  } catch {
    return bindChecked(solver)(fn, modes, options);
  }
  return fn;
};

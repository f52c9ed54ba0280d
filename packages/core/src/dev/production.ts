import type { CheckedFunction } from '../ops/checked.js';

/** What `@arrayborrow/core/dev` is under the `production` export condition. */
export const checked: CheckedFunction = (fn) => fn;

/**
 * The CommonJS build reads the folders in `DEFERRED` only when one of their functions is first called.
 * Each folder becomes a file of its own, and each of its public functions a stub that loads that file.
 */
import { DEFERRED } from './api-table.mjs';

/** @typedef {import('./read-api.mjs').Member} Member */

/**
 * The deferred folder of a member, if it has one. A plain value is never deferred: it must be the same
 * object on every entry point.
 * @param {Member} member
 */
export function deferredFolder({ kind, file }) {
  const [folder] = file.split('/');
  return (kind === 'bound' || kind === 'kernel') && DEFERRED.includes(folder) ? folder : undefined;
}

/**
 * An expression for a function that makes the real one at its first call. The text is repeated for each
 * function, and not put in a helper, so that each call site sees one target and can be inlined.
 * @param {string} folder
 * @param {string} name
 */
export function stubFor(folder, name) {
  const making = `requireOnDemand('./deferred-${folder}.cjs').${name}(solver, kernels)`;
  return `((made) => (...args) => (made ??= ${making})(...args))()`;
}

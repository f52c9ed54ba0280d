/**
 * The CommonJS build reads the parts in `DEFERRED` only when one of their functions is first called. Each
 * part becomes a file `deferred-PART.cjs`, and what leads to it becomes a stub that loads that file.
 */
import { DEFERRED } from './api-table.mjs';

/** @typedef {import('./read-api.mjs').Member} Member */

/**
 * The deferred part that a file belongs to, if any.
 * @param {string} file From `src`, less the extension.
 */
export function partOfFile(file) {
  return Object.keys(DEFERRED).find((part) => DEFERRED[part].some((from) => file.startsWith(from)));
}

/**
 * A plain value is never deferred: it must be the same object on every entry point.
 * @param {Member} member
 */
export function partOf({ kind, file }) {
  return kind === 'bound' || kind === 'kernel' ? partOfFile(file) : undefined;
}

/**
 * Declares a function that gets the real one at its first call. The text is repeated for each function,
 * and not put in a helper, so that each call site sees one target and can be inlined.
 * @param {string} name
 * @param {string} part
 * @param {string} real What to take from that part's file.
 */
export function stub(name, part, real) {
  const loading = `requireOnDemand('./deferred-${part}.cjs').${real}`;
  return `let ${name}Loaded;\nexport const ${name} = (...args) => (${name}Loaded ??= ${loading})(...args);`;
}

/**
 * The imports by which code that loads at the start would reach a deferred part, with the text that
 * stands in for each.
 * @type {readonly { importer: RegExp, id: string, text: string }[]}
 */
export const STAND_INS = [
  {
    importer: /with-backend\.ts$/,
    id: './generated/bind-all.js',
    text: stub('bindAll', 'all', 'bindAll'),
  },
  {
    importer: /addon[\\/]requests\.ts$/,
    id: '../convert/convert.js',
    text: stub('bindArray', 'convert', 'array'),
  },
  { importer: /auto\.ts$/, id: './packages.js', text: `export * from './packages.lazy.js';` },
];

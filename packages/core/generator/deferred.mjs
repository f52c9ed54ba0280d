/**
 * The CommonJS build reads a part of the library only when one of its functions is first called. Each
 * part becomes a file `deferred-PART.cjs`, and what leads to it becomes a stub that loads that file.
 */
import { fileURLToPath } from 'node:url';
import { AT_IMPORT, DEFERRED } from './api-table.mjs';

/** @typedef {import('./read-api.mjs').Member} Member */

/** The file that has the stubs of the functions that need no backend. */
export const PLAIN = 'entry/generated/plain';

/**
 * The part that a file belongs to, unless it is read at import.
 * @param {string} file From `src`, less the extension.
 */
export function partOfFile(file) {
  const isIn = (/** @type {string} */ part) => DEFERRED[part].some((from) => file.startsWith(from));
  return Object.keys(DEFERRED).find(isIn) ?? 'views';
}

/**
 * The part that a member of the API waits in, if any. A stub can stand only for a function, so a class or
 * a constant must be in `AT_IMPORT`.
 * @param {Member} member
 */
export function partOf({ kind, name, file, isFunction }) {
  if (kind === 'type' || AT_IMPORT.includes(file)) return undefined;
  if (kind === 'value' && !isFunction) throw new Error(`Add ${file} to AT_IMPORT, for ${name}.`);
  return partOfFile(file);
}

/** What a file with stubs begins with. */
export const STUB_IMPORTS = `import { readPart } from ${JSON.stringify(fileURLToPath(new URL('../src/base/on-demand.ts', import.meta.url)))};\n`;

/**
 * Declares a function that gets the real one at its first call. The text is repeated for each function,
 * and not put in a helper, so that each call site sees one target and can be inlined.
 * @param {string} name
 * @param {string} part
 * @param {string} real What to take from that part's file.
 * @param {string} [args] Its parameters.
 */
export function stub(name, part, real, args = '...args') {
  const loading = `readPart(() => requireOnDemand('./deferred-${part}.cjs')).${real}`;
  return `let ${name}Loaded;\nexport const ${name} = (${args}) => (${name}Loaded ??= ${loading})(${args});`;
}

/**
 * The parameters for the stub of a function. With as many as the function has, the stub has its `length`,
 * and is called faster than with a rest parameter.
 * @param {Function} real
 */
export function parametersLike(real) {
  if (real.length === 0) return '...args';
  if (/^[^)]*(=|\.\.\.)|\barguments\s*[.[]/.test(String(real))) {
    throw new Error(`A stub would not pass on all the arguments of ${real}`);
  }
  return [...'abcdefgh'].slice(0, real.length).join(', ');
}

/**
 * The imports by which one part would read another too soon, with the text that stands in for each.
 * @type {readonly { importer: RegExp, id: string, text: string }[]}
 */
export const STAND_INS = [
  {
    importer: /with-backend\.ts$/,
    id: './generated/bind-all.js',
    text: STUB_IMPORTS + stub('bindAll', 'all', 'bindAll'),
  },
  {
    importer: /addon[\\/]interface\.ts$/,
    id: './calls.js',
    text: STUB_IMPORTS + stub('createCalls', 'addon', 'createCalls'),
  },
  {
    importer: /addon[\\/]requests\.ts$/,
    id: '../convert/convert.js',
    text: STUB_IMPORTS + stub('bindArray', 'convert', 'array'),
  },
  { importer: /auto\.ts$/, id: './packages.js', text: `export * from './packages.lazy.js';` },
];

/**
 * Writes out the functions that touch a typed array, once for each class of array.
 *
 * Engines specialise each place in the source to the kind of array it has seen. One shared `array[i]`
 * would see them all and be several times slower. An array over a resizable buffer is a kind of its own.
 */
const NAMES = [
  ...[8, 16, 32, 64].flatMap((bits) => [`int${bits}`, `uint${bits}`]),
  'float32',
  'float64',
];

/** @param {(name: string) => string} rowOf */
function table(rowOf) {
  return `{\n${NAMES.map((name) => `  ${name}: ${rowOf(name)},\n`).join('')}}`;
}

/** @param {string} array The expression for the array, given the accessors `of`. */
function indexers(array) {
  return `[(of) => ${array}.length, (of, at) => ${array}[at], (of, at, value) => { ${array}[at] = value; }]`;
}

const IS_AS_MADE =
  '(array, length, prototype) => array.length === length && Object.getPrototypeOf(array) === prototype';

/** The source of `src/layout/generated/element-tables.ts`. */
export function elementTables() {
  return `import type { PlainName } from '../../memory/arrays.js';
import type { Indexers, IsAsMade } from '../accessor-parts.js';

type Table<Row> = Readonly<Record<PlainName, Row>>;

export const FIXED_LENGTH: Table<Indexers> = ${table((name) => indexers(`of.arrays.${name}`))};

export const RESIZABLE: Table<Indexers> = ${table(() => indexers('of.ownArray'))};

export const IS_AS_MADE: Table<IsAsMade> = ${table(() => IS_AS_MADE)};
`;
}

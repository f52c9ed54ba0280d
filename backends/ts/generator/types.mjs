/** The element types, and how generated code reads and converts each. */

/**
 * @typedef {object} Type
 * @property {string} name
 * @property {'small' | 'wide' | 'float' | 'half' | 'bool'} family
 * @property {string} array The typed array that arithmetic sees.
 * @property {string} plain The typed array that casts and sums see, which never holds a `bigint`.
 * @property {boolean} signed
 * @property {number} bits The width of an integer, or the fraction bits of a 16-bit float.
 */

/** @type {(bits: number) => Type[]} */
const integers = (bits) =>
  [true, false].map((signed) => {
    const name = `${signed ? 'Int' : 'Uint'}${bits}`;
    const array = `${name}Array`;
    return bits < 64
      ? { name, family: 'small', array, plain: array, signed, bits }
      : { name, family: 'wide', array: `Big${array}`, plain: 'Int32Array', signed, bits };
  });

/** @type {(name: string, family: Type['family'], array: string, bits?: number) => Type} */
const other = (name, family, array, bits = 0) => {
  return { name, family, array, plain: array, signed: family !== 'bool', bits };
};

/** In the order of the contract's `ElementType` codes. */
export const TYPES = [
  ...[8, 16, 32, 64].flatMap(integers),
  other('Float32', 'float', 'Float32Array'),
  other('Float64', 'float', 'Float64Array'),
  other('Float16', 'half', 'Uint16Array', 10),
  other('Bfloat16', 'half', 'Uint16Array', 7),
  other('Bool', 'bool', 'Uint8Array'),
];

export const ARITHMETIC = TYPES.slice(0, 10);

/** The low word of a 64-bit integer. @type {(array: string, index: string) => string} */
export const low = (array, index) => `${array}[2 * ${index} + LOW]`;

/** Its high word. @type {(array: string, index: string) => string} */
export const high = (array, index) => `${array}[2 * ${index} + HIGH]`;

/**
 * `x[i]` as a number from which one more rounding gives the right value of type `to`.
 *
 * @type {(from: Type, to: Type) => string}
 */
function numberFrom(from, to) {
  if (from.family === 'half') return `decodeHalf(x[i], ${from.bits})`;
  if (from.family === 'bool') return '(x[i] === 0 ? 0 : 1)';
  if (from.family !== 'wide') return 'x[i]';
  if (to.family === 'small') return low('x', 'i');
  const words = `${high('x', 'i')}${from.signed ? '' : ' >>> 0'}, ${low('x', 'i')}`;
  return `${to.name === 'Float64' ? 'nearestDouble' : 'oddDouble'}(${words})`;
}

/**
 * Statements that store `x[i]` in `z[k]`.
 *
 * @type {(from: Type, to: Type) => string}
 */
export function cast(from, to) {
  if (from.family === 'wide' && to.family === 'wide') {
    return 'z[2 * k] = x[2 * i]; z[2 * k + 1] = x[2 * i + 1];';
  }
  const value = numberFrom(from, to);
  if (to.family === 'float') return `z[k] = ${value};`;
  if (to.family === 'half') return `z[k] = encodeHalf(${value}, ${to.bits});`;
  if (to.family === 'bool') return `z[k] = ${value} === 0 ? 0 : 1;`;
  const clamps = from.family === 'float' || from.family === 'half';
  if (to.family === 'wide') {
    if (clamps) return `storeClamped(z, k, ${value}, ${to.signed});`;
    return `${low('z', 'k')} = ${value}; ${high('z', 'k')} = ${from.signed ? 'x[i] >> 31' : 0};`;
  }
  if (!clamps) return `z[k] = ${value};`;
  const least = to.signed ? -(2 ** (to.bits - 1)) : 0;
  const most = least + 2 ** to.bits - 1;
  // The store itself truncates, and turns NaN into 0.
  return `const v = ${value}; z[k] = v < ${least} ? ${least} : v > ${most} ? ${most} : v;`;
}

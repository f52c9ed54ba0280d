/** How the values of a dtype are kept in a typed array, for the specialised `get` and `set`. */
import { decodeHalf, encodeHalf, fractionBitsOf } from '../dtype/half.js';
import type { DType } from '../dtype/index.js';
import type { PlainName } from '../memory/arrays.js';
import type { Indexers } from './accessor-parts.js';

/** The typed array that can hold the elements of a dtype in native byte order, if one can. */
export function storageOf({ name, kind, itemsize }: DType): PlainName | undefined {
  if (kind === 'bool') return 'uint8';
  if (kind === 'float' && itemsize === 2) return 'uint16';
  return kind === 'float' || kind === 'int' || kind === 'uint' ? (name as PlainName) : undefined;
}

/** Makes the indexers of {@link storageOf} give and take the values of the dtype itself. */
export function converting(type: DType, indexers: Indexers): Indexers {
  const [length, load, store] = indexers;
  if (type.kind === 'bool') return [length, (of, at) => load(of, at) !== 0, store];
  if (type.kind !== 'float' && type.itemsize === 8) {
    return [
      length,
      load,
      (of, at, value) => store(of, at, typeof value === 'number' ? BigInt(value) : value),
    ];
  }
  if (type.kind !== 'float' || type.itemsize > 2) return indexers;
  const fractionBits = fractionBitsOf(type);
  return [
    length,
    (of, at) => decodeHalf(load(of, at) as number, fractionBits),
    (of, at, value) => store(of, at, encodeHalf(value as number, fractionBits)),
  ];
}

/** A test for the values that the dtype takes. The general `set` builds the error for any other. */
export function fitsOf({ kind, itemsize }: DType): (value: unknown) => boolean {
  if (kind === 'float') return (value) => typeof value === 'number';
  if (kind === 'bool') return (value) => typeof value === 'boolean';
  if (itemsize === 8) {
    return kind === 'int'
      ? (value) =>
          typeof value === 'bigint'
            ? BigInt.asIntN(64, value) === value
            : Number.isSafeInteger(value)
      : (value) =>
          typeof value === 'bigint'
            ? BigInt.asUintN(64, value) === value
            : Number.isSafeInteger(value) && (value as number) >= 0;
  }
  const least = kind === 'int' ? -(2 ** (8 * itemsize - 1)) : 0;
  const most = least + 2 ** (8 * itemsize) - 1;
  return (value) =>
    Number.isInteger(value) && (value as number) >= least && (value as number) <= most;
}

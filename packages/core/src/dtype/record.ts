import { type OptionKeys, refuseNearMisses } from '../base/arguments.js';
import { DTypeError } from '../base/errors.js';
import type { DType } from './descriptor.js';
import { type DTypeOptions, dtype } from './dtype.js';
import type { DTypeSpec, IdOf } from './spec.js';

const RECORD_KEYS: OptionKeys<DTypeOptions> = ['align'];

/**
 * Makes a record dtype whose field names and types the type checker knows. Fields are laid out in
 * the order written, packed unless `align` is set. For explicit offsets, use {@link dtype}. Names
 * that are all integers come in ascending order, because JavaScript keeps them so.
 *
 * @throws {@link DTypeError} if a field's spec is not valid, or if integer names are mixed with
 * others, because JavaScript does not keep the order of those.
 * @throws {@link LimitError} past the limits of {@link dtype}.
 * @example
 * ```ts
 * const particle = record({ id: 'u2', position: ['f4', [3]] }, { align: true });
 * particle.itemsize; // 16
 * ```
 */
export function record<const F extends Readonly<Record<string, DTypeSpec>>>(
  fields: F,
  options?: DTypeOptions,
): DType<{ -readonly [Name in keyof F as `${Name & (string | number)}`]: IdOf<F[Name]> }>;
export function record(fields: Readonly<Record<string, DTypeSpec>>, options?: DTypeOptions): DType {
  refuseNearMisses('record', options, RECORD_KEYS);
  // The prototype of a plain object, from any realm, has none of its own.
  const parent = typeof fields === 'object' && fields ? Object.getPrototypeOf(fields) : [];
  if (parent && Object.getPrototypeOf(parent)) {
    throw new DTypeError(
      "record() takes a plain object of { name: dtype }. Write a field called __proto__ as ['__proto__'].",
    );
  }
  const names = Object.keys(fields);
  if (new Set(names.map((name) => /^(0|[1-9]\d*)$/.test(name))).size > 1) {
    throw new DTypeError(
      'JavaScript moves integer keys to the front, so the order of these fields is lost. Use dtype({ names, formats }).',
    );
  }
  return dtype({ names, formats: Object.values(fields) }, options);
}

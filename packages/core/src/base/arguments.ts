import { MAX_RANK } from '@arrayborrow/contract';
import { LayoutError, LimitError } from './errors.js';
import { didYouMean, isOwnData, meantBy } from './near-miss.js';
import { show, showList } from './text.js';

/** An options argument, which may be left out. */
function optionsOf<T extends object>(options: T | undefined): Partial<T> {
  if (options === undefined) return {};
  if (typeof options === 'object' && options && !Array.isArray(options)) return options;
  throw new LayoutError(`Options must be an object, not ${show(options)}.`);
}

/** The keys of a function's options. Keep the list in a constant: what is learnt of it is cached. */
export type OptionKeys<T> = readonly (keyof T & string)[];

/** How many stray keys are remembered for each list of keys. */
const MAX_REMEMBERED = 100;

/** What each stray key might stand for, so that one that is passed in a loop is examined once. */
const guesses = /* @__PURE__ */ new WeakMap<readonly string[], Map<string, string[]>>();

function strayKeyError(name: string, key: string, known: readonly string[]): LayoutError {
  return new LayoutError(
    `${name} has no option ${show(key)}.${didYouMean(key, known)} It takes { ${known.join(', ')} }.`,
  );
}

function checkStrayKey(name: string, options: object, key: string, known: readonly string[]): void {
  let seen = guesses.get(known);
  if (!seen) {
    seen = new Map();
    guesses.set(known, seen);
  }
  let meant = seen.get(key);
  if (!meant) {
    meant = meantBy(key, known);
    if (seen.size < MAX_REMEMBERED) seen.set(key, meant);
  }
  if (meant.length > 0 && !isOwnData(key, meant, options)) throw strayKeyError(name, key, known);
}

/** Throws for a key that is a misspelling of a known one, or another library's name for it. */
export function refuseNearMisses(name: string, options: unknown, known: readonly string[]): void {
  for (const key in options as object) {
    // Engines compile this loop to comparisons of pointers, which they do not do for `includes`.
    let at = 0;
    while (at < known.length && known[at] !== key) at++;
    if (at === known.length) checkStrayKey(name, options as object, key, known);
  }
}

/** The options of the function `name`. A near miss of a known key throws, and other keys are ignored. */
export function readOptions<T extends object>(
  name: string,
  given: T | undefined,
  known: OptionKeys<T>,
): Partial<T> {
  const options = optionsOf(given);
  refuseNearMisses(name, options, known);
  return options;
}

/** Options where any stray key, such as `keepdims` or `timeout`, must not be ignored in silence. */
export function knownOptions<T extends object>(
  name: string,
  given: unknown,
  known: OptionKeys<T>,
): Partial<T> {
  const options = optionsOf(given as T | undefined);
  for (const key in options) {
    if (!known.includes(key)) throw strayKeyError(name, key, known);
  }
  return options;
}

/** An option that is true or false. */
export function flag(value: unknown, name: string, byDefault = false): boolean {
  if (value === undefined || typeof value === 'boolean') return value ?? byDefault;
  throw new LayoutError(`${name} must be true or false, not ${show(value)}.`);
}

export function integer(value: unknown, what: string, least = Number.MIN_SAFE_INTEGER): number {
  // Adding zero turns -0 into 0.
  if (Number.isSafeInteger(value) && (value as number) >= least) return (value as number) + 0;
  const bound = least > Number.MIN_SAFE_INTEGER ? ` of at least ${least}` : '';
  throw new LayoutError(`${what} must be an integer${bound}, not ${show(value)}.`);
}

/** Copies a list with one integer for each axis. A bare number is a list of one. */
export function integers(value: unknown, what: string, least?: number): number[] {
  const list: unknown[] = Array.isArray(value) ? value : [value];
  const { length } = list;
  checkRank(length);
  const copy: number[] = [];
  for (let i = 0; i < length; i++) copy.push(integer(list[i], what, least));
  return copy;
}

export function shapeOf(value: unknown): number[] {
  return integers(value, 'A length in a shape', 0);
}

export function checkRank(rank: number): void {
  if (rank > MAX_RANK) {
    throw new LimitError(`A view can have at most ${MAX_RANK} axes, not ${rank}.`);
  }
}

/** The number of elements in a shape. */
export function sizeOf(shape: readonly number[]): number {
  let size = 1;
  let isEmpty = false;
  for (let axis = 0; axis < shape.length; axis++) {
    if (shape[axis] === 0) isEmpty = true;
    else size *= shape[axis];
  }
  if (size > Number.MAX_SAFE_INTEGER) {
    throw new LimitError(`Shape ${showList(shape)} is too large: the limit is 2^53 - 1 elements.`);
  }
  return isEmpty ? 0 : size;
}

/** An axis number, where -1 is the last. */
export function axisOf(value: unknown, rank: number): number {
  const axis = integer(value, 'An axis');
  if (axis >= -rank && axis < rank) return axis < 0 ? axis + rank : axis;
  throw new LayoutError(`Axis ${axis} does not exist in a view of rank ${rank}.`);
}

/** An index along one axis, where -1 is the last. */
export function indexOf(value: unknown, axis: number, length: number): number {
  const index = integer(value, 'An index');
  if (index >= -length && index < length) return index < 0 ? index + length : index;
  throw new LayoutError(`Index ${index} is out of range for axis ${axis}, of length ${length}.`);
}

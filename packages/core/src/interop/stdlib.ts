import { checkExpected, type Expected } from '../convert/expected.js';
import { type BaseId, type DType, type DTypeSpec, dtype, type IdOf } from '../dtype/index.js';
import { detached } from '../memory/memory.js';
import { typedArrayTag } from '../memory/source.js';
import type { NdView } from '../view/nd-view.js';
import { checkKeys, dtypeOfData, nameOf, viewByElements } from './foreign.js';

/** The part of an array from `@stdlib/ndarray` that is read. */
export interface StdlibNdarray {
  /** The name of its data type, or an object that converts to that name. */
  readonly dtype: unknown;
  /** A typed array, a plain array, or one of stdlib's complex or boolean arrays. */
  readonly data: unknown;
  /** The length of each axis. */
  readonly shape: ArrayLike<number>;
  /** The distance in elements between neighbours along each axis. */
  readonly strides: ArrayLike<number>;
  /** The position in `data` of the element at index zero. */
  readonly offset: number;
  /** Says whether it may be written. */
  readonly flags?: { readonly READONLY?: boolean | undefined } | undefined;
}

/** stdlib keeps these in classes of its own, which only look like typed arrays. */
const WRAPPED = /^(bool|float16|complex64|complex128)$/;

function storage({ data, dtype: name }: StdlibNdarray, what: string): [unknown, DType] {
  if (!WRAPPED.test(nameOf(name)) || !Object(data).buffer) return [data, dtypeOfData(data, what)];
  const type: DType = dtype(nameOf(name));
  if (typedArrayTag(data)) return [data, type];
  const { buffer, byteOffset, byteLength } = data as ArrayBufferView;
  try {
    return [new DataView(buffer, byteOffset, byteLength), type];
  } catch {
    throw detached();
  }
}

/** stdlib takes any array-like as a shape or as strides. */
function listOf(values: unknown): unknown {
  return typedArrayTag(values) ? Array.from(values as Int32Array) : values;
}

/**
 * Views an `@stdlib/ndarray` array. A `'generic'` one has the `'object'` dtype, and a read-only one
 * gives a view that is not writeable.
 *
 * @throws {@link DTypeError} or {@link LayoutError} if it has no memory to view, or is not as `expected`.
 * @example
 * ```ts
 * const spectrum = fromStdlib(zeros([4], { dtype: 'complex128' }), { dtype: 'complex128', ndim: 1 });
 * ```
 */
export function fromStdlib<const T extends DTypeSpec = DTypeSpec, R extends number = number>(
  array: StdlibNdarray,
  expected?: Expected<T, R>,
): NoInfer<NdView<BaseId<IdOf<T>>, R>> {
  const what = 'a stdlib ndarray';
  checkKeys(array, what, ['dtype', 'data', 'shape', 'strides', 'offset']);
  const [data, type] = storage(array, what);
  const view = viewByElements(data, type, listOf(array.shape), listOf(array.strides), array.offset);
  return checkExpected(array.flags?.READONLY ? view.asReadonly() : view, expected, 'the ndarray');
}

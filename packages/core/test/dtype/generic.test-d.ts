/** It imports nothing but core, because the tests of the packed package compile it with each TypeScript. */
import {
  add,
  arange,
  array,
  asView,
  borrow,
  copy,
  type DType,
  type DTypeId,
  dot,
  dtype,
  type ElementOf,
  fill,
  type InputOf,
  max,
  multiply,
  multiplyAssign,
  type NdView,
  type ReadGuard,
  type ReadonlyTypedArray,
  record,
  sum,
  view,
  type WriteGuard,
  zeros,
  zerosLike,
} from '@arrayborrow/core';

/** Compiles only if `value` can be assigned to `T`. */
function is<T>(value: T): T {
  return value;
}

type Float = 'float32' | 'float64';

export function elements<D extends Float>(x: ReadGuard<D, 1>, out: WriteGuard<D, 1>): void {
  out.set(0, x.get(0));
  out.set(0, 0);
  out.set(0, Math.sqrt(x.get(0)) * 2);
  for (const value of x) out.set(0, value + 1);
  is<number[]>(x.toArray());
  is<InputOf<D>>(1.5);
  // @ts-expect-error: floats take no bigint
  out.set(0, 1n);
  // @ts-expect-error: floats take no text
  out.set(0, '1');
  // @ts-expect-error: the rank is 1
  out.set(0, 0, 1);
}

export function anyRank<D extends 'uint8' | 'int32' | 'float16'>(out: WriteGuard<D>): void {
  out.set(0, 1, out.get(1, 0) + 1);
}

export function wide<D extends 'int64' | 'uint64'>(out: WriteGuard<D, 2>): bigint {
  out.set(0, 0, out.get(0, 1) + 1n);
  out.set(0, 0, 0);
  is<NdView<'int64' | 'uint64', 1>>(sum(out, { axis: 0 }));
  return sum(out);
}

export function mixed<D extends 'float64' | 'int64'>(x: ReadGuard<D, 1>, out: WriteGuard<D, 1>) {
  out.set(0, x.get(0));
  out.set(0, 0);
  fill(out, x.get(0));
  // @ts-expect-error: float64 takes no bigint
  out.set(0, 1n);
  // @ts-expect-error: an int64 is not a number
  is<number>(x.get(0));
}

export function notAllNumbers<D extends 'float64' | 'bool'>(out: WriteGuard<D, 1>): void {
  // @ts-expect-error: bool takes no number
  out.set(0, 0);
}

export function notAllFixed<D extends 'float64' | 'U3'>(out: WriteGuard<D, 1>): void {
  // @ts-expect-error: text takes no number
  out.set(0, 0);
}

export function arrays<D extends Float>(x: ReadGuard<D, 2>, out: WriteGuard<D, 2>): void {
  const [from, to] = [x.typedArray(), out.typedArray()];
  for (let i = 0; i < from.length; i++) to[i] = from[i] * 2;
  to.set(from);
  to.fill(0);
  out.raw().data[0] = x.raw().data[x.raw().offset];
  is<Float32Array | Float64Array>(to);
  is<ArrayLike<number>>(from);
  // @ts-expect-error: a read guard's array is read-only
  from[0] = 1;
}

export function allocating<D extends Float, R extends number>(x: NdView<D, R>, name: D): void {
  is<NdView<D, R>>(zerosLike(x));
  is<NdView<D, R>>(zerosLike(x.readonly(), { order: 'F' }));
  is<NdView<'bool', R>>(zerosLike(x, { dtype: 'bool' }));
  is<NdView<D, R>>(zeros(x.shape, { dtype: x.dtype }));
  is<NdView<D, 2>>(zeros([2, 3], { dtype: x.dtype }));
  is<NdView<D, 1>>(zeros(x.size, { dtype: name }));
  is<NdView<D, 1>>(view(new ArrayBuffer(8), { dtype: name }));
  is<NdView<D, 2>>(view(new ArrayBuffer(8), { dtype: x.dtype, shape: [1, 1] }));
  is<NdView<D, 1>>(arange(0, 3, { dtype: name }));
  is<NdView<'float64', R>>(zeros(x.shape));
  is<NdView<D, 2>>(array([[1]], { dtype: x.dtype, ndim: 2 }));
  is<NdView<D, 1>>(array([1], { dtype: name }));
  is<NdView<D, R>>(array(x, { dtype: x.dtype }));
  is<NdView<D, R>>(asView(x, { dtype: x.dtype, order: 'C' }));
  is<NdView<D, 1>>(zeros(8, { dtype: 'uint8' }).reinterpret(name));
  is<DType<D>>(dtype(name));
  // @ts-expect-error: the dtype is float64 unless given
  is<NdView<D, R>>(zeros(x.shape));
  // @ts-expect-error: the rank is 1
  is<NdView<D, 2>>(zeros(3, { dtype: name }));
}

export function computing<D extends Float>(x: NdView<D, 2>, row: NdView<D, 1>): NdView<D, 2> {
  const out = zeros(x.shape, { dtype: x.dtype });
  fill(out, 0);
  copy(x, out);
  multiplyAssign(out, 2);
  is<number>(sum(x) + max(x) + dot(row, row));
  is<NdView<D, 1>>(sum(x, { axis: 0 }));
  is<NdView<D, 1>>(max(x, { axis: 0 }));
  is<NdView<D, 1>>(x.slice(':', 0));
  is<NdView<D, 2>>(multiply(x, 0.5));
  is<NdView<D, 2>>(add(x, row));
  borrow({ read: { x }, write: { out } }, ({ x, out }) => {
    out.set(0, 0, x.get(0, 0));
    out.set(0, 0, x.get(0, 0) + 1);
  });
  return add(x, x, out);
}

export function anyDType<D extends DTypeId>(x: NdView<D, 1>, value: ElementOf<D>): NdView<D, 1> {
  const out = zerosLike(x);
  out.readwrite().set(0, value);
  return out;
}

export function passingOn(x: ReadGuard<'float32', 1>, length: (v: Float32Array) => number): void {
  // @ts-expect-error: the function could write
  length(x.typedArray());
  length(x.typedArray() as Float32Array);
  length(x.typedArray().slice());
  is<ReadonlyTypedArray<Float32Array>[]>([x.typedArray(), new Float32Array(1)]);
}

export function untypedOptions(): void {
  const options = JSON.parse('{}');
  is<NdView<'float64', 1>>(zeros(2, options));
  is<NdView<'float64', 1>>(array([1], options));
}

export function classes(): void {
  is<NdView<'float32', 1>>(zeros(2, { dtype: Float32Array }));
  is<NdView<'uint8', 1>>(view(new ArrayBuffer(8), { dtype: Uint8ClampedArray }));
  is<NdView<'uint64', 2>>(array([[1n]], { dtype: BigUint64Array }));
  is<NdView<'int16', 2>>(zeros(2, { dtype: [Int16Array, 3] }));
  is<NdView<'int64', 1>>(zeros(2).reinterpret(BigInt64Array));
  is<DType<{ x: 'float64' }>>(record({ x: Float64Array }));
  is<NdView<'int8', 1>>(zerosLike(new Int8Array(2)));
  is<NdView<'int8', 2>>(zerosLike(zeros([1, 1]), { dtype: Int8Array }));
  // @ts-expect-error: it is float32
  is<NdView<'float64', 1>>(zeros(2, { dtype: Float32Array }));
  // @ts-expect-error: an array is not a class
  zeros(2, { dtype: new Float32Array(1) });
  // @ts-expect-error: nor is every class a dtype
  zeros(2, { dtype: Array });
}

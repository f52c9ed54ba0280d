/** Every function that takes options refuses a near miss of each kind of key, and names the right one. */
import * as api from '@arrayborrow/core';
import { wasmHeap } from '@arrayborrow/core/heap';
import { fromArrow, fromNdarray, fromOnnx, fromStdlib } from '@arrayborrow/core/interop';
import { fromNpy, fromNpz, toNpy, toNpz } from '@arrayborrow/core/npy';
import { makeVector } from 'apache-arrow';
import ndarray from 'ndarray';
import { describe, expect, test } from 'vitest';

const x = () => api.zeros(2);
const data = new Float64Array(2);
const heap = wasmHeap({ byteLength: 65_536 });

/** A call, a wrong key, and the right one. These ignore a key that is like none of theirs. */
const LENIENT = {
  view: [(o) => api.view(data, o), 'byteoffset', 'byteOffset'],
  zeros: [(o) => api.zeros(2, o), 'dType', 'dtype'],
  zerosLike: [(o) => api.zerosLike(x(), o), 'share', 'shared'],
  arange: [(o) => api.arange(2, o), 'type', 'dtype'],
  array: [(o) => api.array([1], o), 'casting', 'cast'],
  asView: [(o) => api.asView([1], { dtype: 'f8', ...o }), 'align', 'aligned'],
  dtype: [(o) => api.dtype('f8', o), 'aligned', 'align'],
  record: [(o) => api.record({ a: 'f8' }, o), 'aligned', 'align'],
  fromBufferFormat: [(o) => api.fromBufferFormat('d', o), 'itemSize', 'itemsize'],
  overlaps: [(o) => api.overlaps(x(), x(), o), 'max_work', 'maxWork'],
  readonly: [(o) => x().readonly(o).release(), 'lable', 'label'],
  readwrite: [(o) => x().readwrite(o).release(), 'verified', 'verify'],
  tryReadonly: [(o) => x().tryReadonly(o).release(), 'Label', 'label'],
  tryReadwrite: [(o) => x().tryReadwrite(o).release(), 'verfy', 'verify'],
  values: [(o) => [...x().values(o)], 'labels', 'label'],
  lease: [(o) => x().lease(o).release(), 'lable', 'label'],
  borrow: [(o) => api.borrow({ read: { data } }, () => {}, o), 'verfiy', 'verify'],
  share: [(o) => api.share(api.zeros(2, { shared: true }), o), 'capcity', 'capacity'],
  toNpy: [(o) => toNpy(x(), o), 'verison', 'version'],
  toNpz: [(o) => toNpz({}, o), 'compressed', 'compress'],
  fromNpz: [async (o) => fromNpz(await toNpz({}), o), 'limits', 'limit'],
  fromNpy: [(o) => fromNpy(toNpy(x()), o), 'rank', 'ndim'],
  fromNdarray: [(o) => fromNdarray(ndarray(data), o), 'ndims', 'ndim'],
  fromStdlib: [
    (o) => fromStdlib({ dtype: 'float64', data, shape: [2], strides: [1], offset: 0 }, o),
    'dataType',
    'dtype',
  ],
  fromOnnx: [(o) => fromOnnx({ type: 'float64', data, dims: [2] }, o), 'type', 'dtype'],
  fromArrow: [(o) => fromArrow(makeVector(data), o), 'null', 'nulls'],
  'heap.zeros': [(o) => heap.zeros(2, o), 'fortran', 'order'],
  'heap.array': [(o) => heap.array([1], o), 'ndmin', 'ndim'],
  'heap.view': [
    (o) => heap.view(heap.zeros(2).byteOffset, { shape: 1, ...o }),
    'writable',
    'writeable',
  ],
};

/** These refuse every key that is not theirs. */
const STRICT = {
  acquire: [(o) => x().acquire('readonly', o), 'timeout', 'signal'],
  acquireAll: [(o) => api.acquireAll({ read: { data } }, o), 'abortSignal', 'signal'],
  checked: [(o) => api.checked(() => {}, [], o), 'in_place', 'inPlace'],
  sum: [(o) => api.sum(x(), o), 'dim', 'axis'],
  maxAsync: [(o) => api.maxAsync(x(), o), 'axes', 'axis'],
  addAsync: [(o) => api.addAsync(x(), 1, x(), o), 'singal', 'signal'],
};

const outcome = async (call, key) => call({ [key]: 1 });

describe.each(Object.entries({ ...LENIENT, ...STRICT }))('%s', (name, [call, wrong, right]) => {
  test(`takes ${wrong} for a near miss of ${right}`, async () => {
    await expect(outcome(call, wrong)).rejects.toMatchObject({
      code: 'ERR_LAYOUT',
      message: expect.stringContaining(`no option "${wrong}". Did you mean ${right}?`),
    });
  });

  test(`${name in STRICT ? 'refuses' : 'ignores'} an unrelated key`, async () => {
    const code = await outcome(call, 'comment').then(
      () => 'none',
      (error) => error.code,
    );
    expect(code).toBe(name in STRICT ? 'ERR_LAYOUT' : 'none');
  });
});

test('dtype and record can still be passed to map, which gives them an index', () => {
  expect(['f4', 'i1'].map(api.dtype).map(String)).toEqual(['float32', 'int8']);
  expect([{ a: 'u1' }, { b: 'u1' }].map(api.record).map(String)).toEqual([
    '{a: uint8}',
    '{b: uint8}',
  ]);
});

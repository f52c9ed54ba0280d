import { array, borrow, dtype, record, zeros } from '@arrayborrow/core';
import { fromNpy, toNpy } from '@arrayborrow/core/npy';
import { expect, test } from 'vitest';
import { askNumpy, plain } from '../dtype/oracle.js';
import { HOSTILE_NAMES, records, SCALARS, sample } from '../dtype/specs.js';

const SHAPES = [[], [0], [3], [2, 0, 3], [2, 3], [2, 1, 3]];
const read = (x) => borrow({ read: { x } }, ({ x }) => x.toArray());
const hex = (bytes) => Buffer.from(bytes).toString('hex');
const named = (names) => ({ names, formats: names.map(() => '<i2') });

/** Checks that files saved by NumPy read as its values, and are written back byte for byte. */
function roundTrip(cases) {
  askNumpy('save', cases).forEach(({ file, layout, shape, values }, at) => {
    const view = fromNpy(Buffer.from(file, 'hex'));
    const message = JSON.stringify(cases[at]);
    expect(view.dtype.equals(layout), message).toBe(true);
    expect([view.shape, plain(read(view))], message).toEqual([shape, values]);
    expect(hex(toNpy(view, { version: cases[at].version ?? undefined })), message).toBe(file);
  });
}

test('every scalar dtype, shape and order agrees with NumPy in both directions', () => {
  roundTrip(
    SCALARS.flatMap((spec) =>
      SHAPES.flatMap((shape) =>
        ['C', 'F'].map((order) => ({ spec, align: false, shape, order, version: null })),
      ),
    ),
  );
});

test('packed and padded records agree with NumPy in every version', () => {
  const cases = sample(records(), 120).map((one, at) => ({
    ...one,
    shape: SHAPES[at % SHAPES.length],
    order: at % 5 < 2 ? 'F' : 'C',
    version: [null, 1, 2, 3][Math.floor(at / SHAPES.length) % 4],
  }));
  const gaps = { names: ['a', 'b'], formats: ['u1', '>f4'], offsets: [3, 9], itemsize: 20 };
  roundTrip([...cases, { ...cases[2], spec: gaps, align: false }]);
});

test('hostile field names round-trip as text', () => {
  const specs = [...HOSTILE_NAMES.map((name) => named([name])), named(['', ...HOSTILE_NAMES])];
  roundTrip(specs.map((spec) => ({ spec, align: false, shape: [2], order: 'C', version: null })));
});

test('NumPy reads any field name from each version', () => {
  const view = zeros(1, { dtype: named(HOSTILE_NAMES) });
  const files = [1, 2, 3].map((version) => ({ file: hex(toNpy(view, { version })) }));
  for (const { layout } of askNumpy('load', files)) expect(layout.names).toEqual(HOSTILE_NAMES);
});

test('a header too long for version 1 takes version 2, as in NumPy', () => {
  const spec = named(Array.from({ length: 4000 }, (_, at) => `field${at}`));
  roundTrip([{ spec, align: false, shape: [], order: 'C', version: null }]);
  expect(toNpy(zeros([], { dtype: spec }))[6]).toBe(2);
  expect(() => toNpy(zeros([], { dtype: spec }), { version: 1 })).toThrow(/too many for version 1/);
});

test('NumPy reads the values of strided, reversed and broadcast views', () => {
  const cube = array(
    Array.from({ length: 240 }, (_, at) => at),
    { dtype: '>i4' },
  ).reshape(2, 3, 40);
  const views = [
    cube.slice('::-1', '1:'),
    cube.slice('...', '::-7'),
    cube.transpose(1, 0, 2),
    cube.slice(0, 0, 5).broadcastTo([2, 2]),
    array([{ a: 1, b: 'xyz' }], { dtype: record({ a: 'u1', b: 'S3' }) }).field('b'),
  ];
  const loaded = askNumpy(
    'load',
    views.map((view) => ({ file: hex(toNpy(view)) })),
  );
  expect(loaded.map(({ values }) => values)).toEqual(views.map((view) => plain(read(view))));
});

test('bfloat16 round-trips, and NumPy reads it as two raw bytes', () => {
  const file = toNpy(array([1.5, -2], { dtype: '<bfloat16' }));
  expect(fromNpy(file).dtype).toBe(dtype('<bfloat16'));
  expect(askNumpy('load', [{ file: hex(file) }])[0].values).toEqual([
    [0xc0, 0x3f],
    [0, 0xc0],
  ]);
});

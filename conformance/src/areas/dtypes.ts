import type { DType, NdView, RecordSpec } from '@arrayborrow/core';
import fc from 'fast-check';
import { assert, assertEqual, assertThrows } from '../assert.js';
import { type Checks, forAll, holding } from '../check.js';
import { json } from '../generated/dtypes.js';
import { sharedBytes } from '../oracle/bytes.js';

/** A record and the layout that NumPy gives it. */
interface DTypeCase {
  readonly spec: RecordSpec;
  readonly align: boolean;
  readonly itemsize: number;
  readonly alignment: number;
  readonly offsets: number[];
}

const dtypeCases = (): DTypeCase[] => JSON.parse(json);

const SIZES = { u1: 1, '>i2': 2, f2: 2, S3: 3, c8: 8, 'M8[s]': 8, V0: 0 } as const;

const field = fc.record({
  code: fc.constantFrom(...(Object.keys(SIZES) as (keyof typeof SIZES)[])),
  length: fc.integer({ min: 1, max: 2 }),
  offset: fc.nat(12),
  firstRow: fc.nat(2),
  step: fc.integer({ min: 1, max: 3 }),
});

function canWrite(view: NdView): boolean {
  const guard = view.tryReadwrite();
  guard?.release();
  return guard !== undefined;
}

function leavesOf(view: NdView): NdView[] {
  return view.dtype.fields?.flatMap(({ name }) => leavesOf(view.field(name))) ?? [view];
}

/** Records, objects and array-likes under the borrow rule. */
export const dtypes: Checks = {
  "record layouts equal NumPy's"({ api }) {
    for (const { spec, align, itemsize, alignment, offsets } of dtypeCases()) {
      const type: DType = api.dtype(spec, { align });
      const found = [type.itemsize, type.alignment, type.fields?.map((one) => one.offset)];
      assertEqual(found, [itemsize, alignment, offsets], spec);
    }
  },

  'all the fields of nested records can be written together, and hold the whole'({ api }) {
    for (const { spec, align } of dtypeCases()) {
      const rows = api.zeros([3], { dtype: api.dtype(spec, { align }) });
      const write = Object.fromEntries(leavesOf(rows).entries());
      api.borrow({ write }, () => assertThrows('ERR_BORROW_CONFLICT', () => rows.readonly(), spec));
    }
  },

  'two fields conflict exactly when they share a byte'({ api, seed }) {
    const [rowCount, itemsize] = [7, 29];
    forAll(seed, 400, fc.tuple(field, field), (pair) => {
      const dtype: RecordSpec = {
        names: ['0', '1'],
        formats: pair.map(({ code, length }) => [code, [length]]),
        offsets: pair.map(({ offset }) => offset),
        itemsize,
      };
      const rows = api.zeros([rowCount], { dtype });
      const [a, b] = pair.map(({ firstRow, step }, at) =>
        rows.slice({ start: firstRow, step }).field(`${at}`),
      );
      const [first, second] = pair.map(({ code, length, offset, firstRow, step }) => ({
        byteOffset: firstRow * itemsize + offset,
        shape: [Math.ceil((rowCount - firstRow) / step)],
        byteStrides: [step * itemsize],
        itemsize: SIZES[code] * length,
      }));
      holding(a, 'readwrite', () =>
        assertEqual(canWrite(b), sharedBytes(first, second).size === 0),
      );
    });
  },

  'a field leaves padding free, and a record covers it'({ api }) {
    const bytes = new Uint8Array(32);
    const rows = api.view(bytes, { dtype: api.record({ a: 'u1', b: 'f8' }, { align: true }) });
    const padding = api.view(bytes, { shape: [2, 16] }).slice(':', '1:8');
    holding(padding, 'readonly', () => {
      assertEqual([rows.field('a'), rows.field('b'), rows].map(canWrite), [true, true, false]);
    });
  },

  'what is written through fields is read through the record, whatever they are called'({ api }) {
    const rows = api.zeros([2], {
      dtype: api.record({ ['__proto__']: '>i2', constructor: ['U1', [2]] }),
    });
    api.borrow(
      { write: { a: rows.field('__proto__'), b: rows.field('constructor') } },
      ({ a, b }) => {
        a.set(1, -5);
        b.set(1, 1, '字');
      },
    );
    const row = api.borrow({ read: { rows } }, (guards) => guards.rows.get(1));
    assertEqual(Object.entries(row), [
      ['__proto__', -5],
      ['constructor', ['', '字']],
    ]);
  },

  'slots of a plain array are borrowed one by one'({ api }) {
    const items = ['a', 'b', 'c', 'd', 'e', 'f'];
    const grid = api.view(items, { dtype: 'object', shape: [2, 3] });
    const list = api.asView(items, { dtype: 'object' });
    api.borrow({ write: { column: grid.slice(':', 1) } }, ({ column }) => {
      column.set(1, 5);
      assertEqual([list.slice('::3'), list.slice('::-2')].map(canWrite), [true, false]);
    });
    assertEqual(items[4], 5);
  },

  'a type predicate is checked at each read and write'({ api }) {
    const items: unknown[] = ['a'];
    const dtype = api.dtype('object', { is: (value) => typeof value === 'string' });
    api.borrow({ write: { words: api.view(items, { dtype }) } }, ({ words }) => {
      assertThrows('ERR_DTYPE', () => words.set(0, 1 as never));
      assertEqual(words.get(0), 'a');
      items[0] = 1;
      assertThrows('ERR_DTYPE', () => words.get(0));
      assertThrows('ERR_DTYPE', () => words.toArray());
      items.length = 0;
      assertThrows('ERR_BUFFER_DETACHED', () => words.get(0));
    });
  },

  'asView shares borrows when it does not copy, and borrows what it copies'({ api }) {
    const data = Int16Array.of(1, 2, 3, 4);
    const [even, odd] = ['::2', '1::2'].map((spec) => api.view(data).slice(spec));
    holding(odd, 'readwrite', () => {
      assert(!canWrite(api.asView(data, { dtype: 'int16' })), 'A matching array was copied');
      assertThrows('ERR_BORROW_CONFLICT', () => api.asView([even, odd], { dtype: 'int16' }));
      const copy = api.asView([even, [5n, 6].values()], { dtype: 'uint8', ndim: 2 });
      assertEqual(
        api.borrow({ write: { copy } }, (guards) => guards.copy.toArray()),
        [
          [1, 3],
          [5, 6],
        ],
      );
    });
    assertEqual(api.liveBorrows(data), []);
  },
};

import { runInNewContext } from 'node:vm';
import * as core from '@arrayborrow/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { BACKENDS } from '../support/backends.js';
import { bytesOf } from '../support/bytes.js';
import { runModule } from '../support/child.js';
import { codeOf, errorOf } from '../support/errors.js';
import { keep } from '../support/keep.js';
import { freeSlots } from './free-slots.mjs';
import { sharedGrid } from './support.js';

const { attach, liveBorrows, overlaps, record, resize, share, view, zeros } = core;
const copyOf = (handle) => attach(structuredClone(handle));

describe.each(BACKENDS)('on %s', (_, api) => {
  test('borrows through two attachments conflict exactly when their bytes do', () => {
    const region = fc.record({
      dtype: fc.constantFrom('u1', 'u2', 'V3', 'f8'),
      byteOffset: fc.integer({ min: 200, max: 260 }),
      axes: fc.array(fc.tuple(fc.nat(4), fc.integer({ min: -20, max: 20 })), { maxLength: 3 }),
      write: fc.boolean(),
      release: fc.option(fc.nat(), { freq: 2 }),
    });
    const property = fc.property(fc.array(region, { minLength: 20, maxLength: 40 }), (steps) => {
      const buffer = new SharedArrayBuffer(512);
      const other = structuredClone(api.share(buffer, { capacity: 64 }));
      api.attach(other);
      const held = [];
      for (const [i, { dtype, byteOffset, axes, write, release }] of steps.entries()) {
        const [shape, byteStrides] = [0, 1].map((at) => axes.map((axis) => axis[at]));
        const v = api.view(i % 2 ? buffer : other.source, {
          dtype,
          byteOffset,
          shape,
          byteStrides,
        });
        const bytes = bytesOf(v, v.dtype.itemsize);
        const writing = write && new Set(bytes).size === bytes.length;
        const blocked = held.some((h) => (writing || h.writing) && bytes.some((b) => h.has(b)));
        const guard = writing ? v.tryReadwrite() : v.tryReadonly();
        expect(guard === undefined).toBe(blocked);
        if (guard) held.push({ guard, writing, has: (byte) => bytes.includes(byte) });
        if (release !== null) held.splice(release % (held.length || 1), 1)[0]?.guard.release();
      }
      expect(api.liveBorrows(buffer)).toHaveLength(held.length);
      for (const { guard } of held) guard.release();
    });
    fc.assert(property, { seed: 5, numRuns: 150 });
  });
});

test('attach gives back the very view that was shared', () => {
  const point = record({ id: '>i2', at: ['f4', [2]] }, { align: true });
  const points = zeros([3, 4], { dtype: point, shared: true });
  const deep = zeros(Array(64).fill(1), { shared: true });
  for (const v of [
    points,
    points.field('at').slice('::-1', '1::2'),
    points.slice(1, 2),
    points.slice('3:', '4:'),
    points.field('id').broadcastTo([2, 3, 4]),
    points.asReadonly(),
    zeros([2], { dtype: 'S0', shared: true }),
    zeros([0], { shared: true }),
    deep,
  ]) {
    const { shape, byteStrides, byteOffset, writeable, dtype } = copyOf(share(v));
    expect([shape, byteStrides, byteOffset]).toEqual([v.shape, v.byteStrides, v.byteOffset]);
    expect(writeable).toBe(v.writeable);
    expect(dtype.equals(v.dtype)).toBe(true);
  }
});

test('every share and attach of one allocation is one memory on one ledger', () => {
  const { grid, handle } = sharedGrid();
  const first = copyOf(handle);
  const all = [grid, attach(handle), first, copyOf(share(grid)), copyOf(share(first))];
  const guard = first.slice(2).readwrite();
  guard.set(0, 7);
  for (const v of all) {
    expect(v.slice(':', 0).tryReadonly()).toBeUndefined();
    expect(overlaps(v.slice(2), first.slice(':', 1))).toBe(true);
    expect(overlaps(v.slice(2), first.slice(3))).toBe(false);
  }
  guard.release();
  expect(all.map((v) => keep(v.readonly()).get(2, 0))).toEqual([7, 7, 7, 7, 7]);
});

test('a buffer from another realm can be shared', () => {
  const foreign = runInNewContext('new Int16Array(new SharedArrayBuffer(8), 2)');
  expect(copyOf(share(foreign))).toMatchObject({ shape: [3], byteOffset: 2 });
});

test('guards, leases and frozen bytes from before share stay in force', async () => {
  const grid = zeros([24, 2], { shared: true });
  const guards = grid
    .slice('4:')
    .chunks(0, 20)
    .map((row, i) => row.readwrite({ label: `${i}` }));
  const reader = grid.slice(0).readonly();
  const twin = reader.clone();
  const lease = grid.slice(1).lease();
  grid.slice(2).readwrite().freeze();
  const other = copyOf(share(grid, { capacity: 30 }));

  expect(errorOf(() => other.slice(9).readonly()).held).toMatchObject({
    label: '5',
    thread: 'main',
  });
  expect(codeOf(() => other.slice(2).tryReadwrite())).toBe('ERR_NOT_WRITEABLE');
  expect(lease.stale).toBe(false);
  other.slice(1).readwrite().release();
  expect(lease.stale).toBe(true);
  reader.release();
  expect(other.slice(0).tryReadwrite()).toBeUndefined();
  for (const guard of [twin, ...guards.pop().split(1, 1), ...guards]) guard.release();
  expect(await freeSlots(other.slice('3:'))).toEqual({ borrows: 29, waiters: 30 });
});

test('a crowd whose blocker ends just before share is granted only once', async () => {
  const [x, y] = [0, 1].map(() => zeros([40], { shared: true }));
  const writer = y.readwrite();
  const waits = Array.from({ length: 40 }, (_, i) =>
    core.acquireAll({ read: { x: x.slice(i), y: y.slice(i) } }),
  );
  share(x);
  writer.release();
  share(y);
  for (const held of await Promise.all(waits)) held[Symbol.dispose]();
  await new Promise((resolve) => setImmediate(resolve));
  expect([liveBorrows(x), liveBorrows(y)]).toEqual([[], []]);
});

test('attach takes over the borrows of a bare buffer, or refuses and changes nothing', () => {
  const { grid, handle } = sharedGrid();
  const arrived = structuredClone(handle);
  const bare = view(arrived.source, { dtype: 'int32', shape: [8, 8] });
  const mine = keep([bare.slice(0).readwrite(), bare.slice(1).readwrite({ label: 'early' })]);
  const lease = bare.slice(2).lease();
  const theirs = grid.slice(1).readonly();
  keep(grid.slice(2).readwrite());

  expect(errorOf(() => attach(arrived)).requested.label).toBe('early');
  expect([liveBorrows(grid).length, liveBorrows(bare).length, lease.stale]).toEqual([2, 2, false]);
  theirs.release();
  attach(arrived);
  expect([liveBorrows(grid).length, lease.stale]).toEqual([3, true]);
  mine[0].release();
  expect(grid.slice(0).tryReadonly()).toBeDefined();
});

test('a full ledger is a LimitError that leaves everything as it was', () => {
  const { grid } = sharedGrid(2);
  const [a, b] = [grid.slice(0).readwrite(), grid.slice(1).readwrite()];
  for (const action of [
    () => grid.slice(2).readonly(),
    () => grid.slice(2).tryReadwrite(),
    () => a.downgrade(),
    () => a.freeze(),
  ]) {
    expect(errorOf(action).message).toMatch(/capacity is 2 /);
  }
  b.release();
  expect(codeOf(() => a.split(0, 4))).toBe('ERR_LIMIT');
  a.set(0, 1);
  expect(liveBorrows(grid)).toHaveLength(1);
});

test('the capacity is 1,024 unless given, and the first share fixes it', () => {
  const { grid } = sharedGrid();
  for (let i = 0; i < 1024; i++) keep(grid.readonly());
  expect(codeOf(() => grid.readonly())).toBe('ERR_LIMIT');
  expect(codeOf(() => share(grid, { capacity: 1025 }))).toBe('ERR_LIMIT');
  expect(share(grid, { capacity: 8 })).toBeDefined();

  const busy = zeros([4], { shared: true });
  const guards = [busy.readonly(), busy.readonly()];
  expect(codeOf(() => share(busy, { capacity: 1 }))).toBe('ERR_LIMIT');
  expect(codeOf(() => share(busy, { capacity: 262_145 }))).toBe('ERR_LIMIT');
  for (const capacity of [0, -1, 1.5, '8', null, Number.NaN]) {
    expect(codeOf(() => share(busy, { capacity }))).toBe('ERR_LAYOUT');
  }
  for (const guard of guards) guard.release();
  expect(copyOf(share(busy, { capacity: 1 })).tryReadwrite()).toBeDefined();
});

test('a borrow that outlasts a burst of others is still seen', () => {
  const { grid } = sharedGrid();
  const burst = Array.from({ length: 500 }, () => grid.slice(0).readonly());
  keep(grid.slice(1).readwrite());
  burst.push(...Array.from({ length: 500 }, () => grid.slice(0).readonly()));
  for (const guard of burst) guard.release();
  for (let i = 0; i < 1000; i++) expect(grid.slice(1).tryReadonly()).toBeUndefined();
});

test('only shared memory can be shared', () => {
  const sources = [
    zeros([2]),
    new WebAssembly.Memory({ initial: 1 }),
    zeros([1], { dtype: 'object' }),
  ];
  for (const source of sources)
    expect(errorOf(() => share(source)).message).toMatch(/not in shared/);
  expect(codeOf(() => share(42))).toBe('ERR_DTYPE');
});

test('a malformed handle, or one of another version, is a typed error', () => {
  const { grid, handle } = sharedGrid();
  const later = sharedGrid().handle;
  new Int32Array(later.ledger)[1] = 2;
  for (const bad of [
    ...[undefined, null, 7, 'handle', {}, [], grid, handle.source, later],
    JSON.parse(JSON.stringify(handle)),
    ...Object.keys(handle).map((key) => ({ ...handle, [key]: undefined })),
    { ...handle, arrayborrow: 2 },
    { ...handle, source: new ArrayBuffer(256) },
    { ...handle, ledger: new SharedArrayBuffer(3) },
    { ...handle, ledger: handle.source },
    { ...handle, ledger: handle.ledger.slice(0, 4096) },
  ]) {
    expect(codeOf(() => attach(bad))).toBe('ERR_FORMAT');
  }
  expect(errorOf(() => attach(later)).message).toMatch(/format 2: this release reads format 1/);
  expect(codeOf(() => attach({ ...handle, shape: [9, 8] }))).toBe('ERR_LAYOUT');
  expect(codeOf(() => attach({ ...handle, dtype: 'nonsense' }))).toBe('ERR_DTYPE');
});

test('a buffer cannot be on two shared ledgers', () => {
  const arrived = structuredClone(sharedGrid().handle);
  share(arrived.source);
  expect(errorOf(() => attach(arrived)).message).toMatch(/another shared ledger/);
});

test('a growable buffer keeps its ledger, and grows only while nothing is borrowed', () => {
  const small = view(new SharedArrayBuffer(8, { maxByteLength: 64 }));
  const other = copyOf(share(small));
  const guard = other.readonly();
  expect(codeOf(() => resize(small, 64))).toBe('ERR_BORROW_CONFLICT');
  guard.release();
  keep(resize(small, 64).slice('60:').readwrite());
  expect(copyOf(share(small)).size).toBe(8);
  expect(liveBorrows(other)).toMatchObject([{ byteOffset: 60 }]);
});

test('ledgers that are no longer used are collected without being asked', () => {
  const { result } = runModule(`
    import { share, zeros } from '@arrayborrow/core';
    const first = new WeakRef(share(zeros([1], { shared: true })).ledger);
    let count = 0;
    do {
      // A job that has dereferenced it keeps it, so look only now and then.
      for (let i = 0; i < 500; i++, count++) {
        await new Promise(setImmediate);
        share(zeros([1], { shared: true }));
      }
    } while (first.deref() && count < 3000);
    console.log(count);
  `);
  expect(result).toBeLessThan(3000);
});

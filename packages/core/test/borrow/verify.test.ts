import { BypassError, liveBorrows, view } from '@arrayborrow/core';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { BACKENDS } from '../support/backends.js';
import { offsetsOf } from '../support/bytes.js';
import { codeOf, errorOf } from '../support/errors.js';

const BYPASSED = 'ERR_BORROW_BYPASSED';
const DETACHED = 'ERR_BUFFER_DETACHED';
const verify = { verify: true };

function notices(guard) {
  try {
    guard.verify();
    return false;
  } catch (error) {
    if (error instanceof BypassError) return true;
    throw error;
  }
}

describe('the checksum', () => {
  const regions = fc.record({
    itemsize: fc.constantFrom(1, 2, 3, 4, 8, 13, 600),
    axes: fc.array(fc.tuple(fc.nat(7), fc.integer({ min: -40, max: 40 })), { maxLength: 5 }),
    skew: fc.nat(5),
  });

  test('notices a change to each byte of a view, and to no other', () => {
    const exact = fc.property(regions, ({ itemsize, axes, skew }) => {
      const byteOffset = axes.reduce((at, [n, step]) => at - Math.min(0, n * step), skew);
      const end = axes.reduce((at, [n, step]) => at + Math.max(0, n * step), byteOffset + itemsize);
      const region = {
        byteOffset,
        shape: axes.map(([n]) => n),
        byteStrides: axes.map(([, step]) => step),
      };
      const bytes = new Uint8Array(end + 3);
      const starts = [...new Set(offsetsOf(region))];
      const covered = new Set(
        starts.flatMap((at) => Array.from({ length: itemsize }, (_, i) => at + i)),
      );
      using guard = view(bytes, { dtype: `V${itemsize}`, ...region }).readonly(verify);
      const noticed = [];
      for (let at = 0; at < bytes.length; at++) {
        bytes[at] = 1 << (at % 8);
        if (notices(guard)) noticed.push(at);
        bytes[at] = 0;
      }
      expect(noticed).toEqual([...covered].sort((a, b) => a - b));
    });
    fc.assert(exact, { seed: 1, numRuns: 120 });
  });

  test.each([
    ['float64 signs', Float64Array.from({ length: 80 }, (_, i) => (i % 3 ? 1 : -1))],
    ['float32 powers of two', Float32Array.from({ length: 140 }, (_, i) => 2 ** (i % 9))],
    ['bytes', Uint8Array.from({ length: 70 }, (_, i) => (i % 2) * 128)],
  ])('notices every swap of two different %s', (_, data) => {
    using guard = view(data).readonly(verify);
    const missed = [];
    for (let i = 0; i < data.length; i++) {
      for (let j = 0; j < i; j++) {
        [data[i], data[j]] = [data[j], data[i]];
        if (notices(guard) !== (data[i] !== data[j])) missed.push([i, j]);
        [data[i], data[j]] = [data[j], data[i]];
      }
    }
    expect(missed).toEqual([]);
  });

  test('takes a view of 2^48 elements over a few bytes', () => {
    const bytes = new Uint8Array(200_000);
    const options = { shape: [4096, 4096, 4096, 4096], byteStrides: [6, 10, 14, 0] };
    using guard = view(bytes, options).readonly(verify);
    // Only even bytes are reached, and of those below 12 only 0, 6 and 10.
    const noticed = [0, 2, 6, 8, 10, 5001, 5002].filter((at) => {
      bytes[at] = 1;
      const changed = notices(guard);
      bytes[at] = 0;
      return changed;
    });
    expect(noticed).toEqual([0, 6, 10, 5002]);
  });

  test('compares the elements of a plain array', () => {
    const items = [Number.NaN, 'b', {}, 'd'];
    const guard = view(items, { dtype: 'object' }).slice('::2').readonly(verify);
    items[1] = 'other';
    guard.verify();
    items[2] = {};
    expect(codeOf(() => guard.release())).toBe(BYPASSED);
  });
});

describe.each(BACKENDS)('on %s', (_, { acquireAll, borrow, view }) => {
  test('sorting through a read guard throws at the release, which still ends the borrow', () => {
    const data = Float64Array.of(3, 1, 2);
    const guard = view(data).readonly({ verify: true, label: 'median' });
    guard.typedArray().sort();
    expect(codeOf(() => guard.verify())).toBe(BYPASSED);
    expect(liveBorrows(data)).toHaveLength(1);
    expect(errorOf(() => guard.release())).toMatchObject({
      code: BYPASSED,
      held: { label: 'median' },
    });
    expect([guard.released, liveBorrows(data)]).toEqual([true, []]);
    guard.release();
    expect(codeOf(() => guard.verify())).toBe('ERR_GUARD_RELEASED');
  });

  test('a wait is verified from its grant, which comes before the caller resumes', async () => {
    const data = new Int32Array(2);
    const x = view(data);
    using lender = x.readonly();
    const waits = [
      x.acquire('readonly', verify),
      acquireAll({ read: { x } }, verify),
      acquireAll({ read: { lender } }, verify),
    ];
    data[0]++;
    for (const held of await Promise.all(waits))
      expect(codeOf(() => held[Symbol.dispose]())).toBe(BYPASSED);
    expect(liveBorrows(data)).toHaveLength(1);
  });

  test('every way to borrow takes the option', async () => {
    const data = new Int32Array(2);
    const x = view(data);
    const ends = [
      x.tryReadonly(verify),
      await x.acquire('readonly', verify),
      await acquireAll({ read: { x } }, verify),
      x.values(verify),
    ];
    expect(codeOf(() => borrow({ read: { x } }, () => data[1]++, verify))).toBe(BYPASSED);
    for (const held of ends) expect(codeOf(() => held[Symbol.dispose]())).toBe(BYPASSED);
    expect(codeOf(() => Array.from(x.values(verify), () => data[0]++))).toBe(BYPASSED);
    expect(liveBorrows(data)).toEqual([]);
  });

  test.each(['read', 'write'])('a %s notices a buffer that shrinks across await', async (mode) => {
    for (const length of [0, 12]) {
      const buffer = new ArrayBuffer(16, { maxByteLength: 64 });
      const x = view(buffer, { shape: 8 });
      await borrow({ [mode]: { x } }, async () => buffer.resize(32), verify);
      const pending = borrow({ [mode]: { x } }, async () => {}, verify);
      buffer.resize(length);
      await expect(pending).rejects.toMatchObject({ code: DETACHED });
      expect(liveBorrows(buffer)).toEqual([]);
    }
  });

  test('a write notices a transfer', () => {
    const data = new Uint8Array(4);
    const guard = view(data).readwrite(verify);
    guard.set(0, 1);
    guard.verify();
    structuredClone(data, { transfer: [data.buffer] });
    expect(errorOf(() => guard.release()).message).toContain('transferred');
    expect(guard.released).toBe(true);
  });

  test('growth is an error only once a stream has the typed array', async () => {
    const memory = new WebAssembly.Memory({ initial: 1 });
    const x = view(memory, { shape: 4 });
    borrow({ read: { x } }, () => memory.grow(1), verify);
    const { readable, writable } = new TransformStream();
    const sending = borrow(
      { read: { x } },
      ({ x }) => writable.getWriter().write(x.typedArray()),
      verify,
    );
    memory.grow(1);
    expect((await readable.getReader().read()).value).toHaveLength(0);
    await expect(sending).rejects.toMatchObject({
      code: DETACHED,
      message: expect.stringContaining('grew'),
    });

    const writer = x.readwrite(verify);
    writer.raw();
    const reader = writer.downgrade();
    memory.grow(1);
    expect(codeOf(() => reader.release())).toBe(DETACHED);
  });

  test('a shared memory may grow under an array', () => {
    const memory = new WebAssembly.Memory({ initial: 1, maximum: 2, shared: true });
    const guard = view(memory, { shape: 4 }).readonly(verify);
    guard.typedArray();
    memory.grow(1);
    expect(() => guard.release()).not.toThrow();
  });
});

test('an error on its way out is kept, and the bypass becomes a warning', async () => {
  const { borrow } = BACKENDS[0][1];
  const warning = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  onTestFinished(() => warning.mockRestore());
  const [x, y] = [new Uint8Array(1), new Uint8Array(1)];
  const own = new Error('own');
  const fail = () => {
    x[0]++;
    y[0]++;
    throw own;
  };
  expect(() => borrow({ read: { x, y } }, fail, verify)).toThrow(own);
  await expect(borrow({ read: { x, y } }, async () => fail(), verify)).rejects.toBe(own);
  expect(warning.mock.calls.map(([, { code }]) => code)).toEqual(
    Array(2).fill('ARRAYBORROW_BYPASS'),
  );
  expect([...liveBorrows(x), ...liveBorrows(y)]).toEqual([]);
});

test('guards made from a verified one are verified, and hide no earlier change', () => {
  const data = new Uint8Array(4);
  const [left, right] = view(data).readwrite(verify).downgrade().split(0, 2);
  const copy = left.clone();
  data[0] = 1;
  right.release();
  expect(codeOf(() => left.narrow((half) => half.slice('1:')))).toBe(BYPASSED);
  expect([left.released, liveBorrows(data).length]).toEqual([false, 2]);
  for (const guard of [left, copy]) expect(codeOf(() => guard.release())).toBe(BYPASSED);
});

test('a verified lease is stale once its bytes have changed', () => {
  const data = new Float64Array(4096);
  const uses = [(lease) => lease.get(0), (lease) => lease.toArray(), (lease) => [...lease]];
  for (const use of uses) {
    using lease = view(data).slice(':-1').lease(verify);
    data[4095]++;
    expect(lease.stale).toBe(false);
    data[4000]++;
    expect(codeOf(() => use(lease))).toBe('ERR_BORROW_STALE');
    data[4000]--;
    expect(lease.stale).toBe(true);
  }
  using lease = view(data).lease(verify);
  expect(codeOf(() => Array.from(lease, (_, i) => i === 4095 && data[0]++))).toBe(
    'ERR_BORROW_STALE',
  );
});

test('a mistake in asking for it is refused, and borrows nothing', () => {
  const x = view(new Uint8Array(1));
  expect(codeOf(() => x.readonly({ verify: 'yes' }))).toBe('ERR_LAYOUT');
  expect(errorOf(() => x.readonly({ verfiy: true })).message).toContain('verify');
  expect(liveBorrows(x)).toEqual([]);
  using plain = x.readonly();
  expect(errorOf(() => plain.verify()).message).toContain('{ verify: true }');
});

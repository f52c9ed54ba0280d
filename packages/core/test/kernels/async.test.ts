import { setImmediate } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { BACKENDS } from '../support/backends.js';
import { codeOf } from '../support/errors.js';

const list = (view) => [...view.values()];
const codeAfter = (promise) =>
  promise.then(
    () => 'resolved',
    (error) => error.code,
  );

/** Enough elements that every backend needs several blocks. */
const LARGE = 2 ** 20;

describe.each(BACKENDS)('%s', (_, api) => {
  const { addAsync, arange, copyAsync, fill, fillAsync, liveBorrows, sumAsync, view, zeros } = api;

  test('every kernel has an Async form that gives the same', async () => {
    const calls = {
      ...Object.fromEntries(
        ['add', 'subtract', 'multiply', 'divide'].flatMap((name) => [
          [name, () => [arange(1, 4), 2]],
          [`${name}Assign`, () => [arange(1, 4), arange(2, 5)]],
        ]),
      ),
      copy: () => [arange(3), zeros(3, { dtype: 'int8' })],
      fill: () => [zeros(2, { dtype: '>U2' }), 'ab'],
      sum: () => [arange(6).reshape(2, 3), { axis: 1 }],
      min: () => [arange(2, 5)],
      max: () => [arange(2, 5)],
      dot: () => [arange(3), arange(3)],
    };
    const plain = (result) => (typeof result === 'object' ? list(result) : result);
    for (const [name, args] of Object.entries(calls)) {
      expect(plain(await api[`${name}Async`](...args())), name).toEqual(
        plain(api[name](...args())),
      );
    }
  });

  test('the borrows last from the call until the promise settles', async () => {
    const [x, out] = [fill(zeros(LARGE), 1), zeros(LARGE)];
    let [settled, turns] = [false, 0];
    const pending = addAsync(x, 1, out).then((result) => {
      settled = true;
      return result;
    });
    for (; !settled; turns++) {
      expect([x.tryReadwrite(), out.tryReadonly()]).toEqual([undefined, undefined]);
      await setImmediate();
    }
    expect(await pending).toBe(out);
    expect(turns).toBeGreaterThan(1);
    expect([liveBorrows(x), liveBorrows(out), api.sum(out)]).toEqual([[], [], 2 * LARGE]);
  });

  test('a refusal is a rejection, and leaves no borrow', async () => {
    const [x, y] = [arange(3), arange(3)];
    const error = await addAsync(x, y, y).catch((caught) => caught);
    expect(error.message).toContain('addAssignAsync(');
    expect(await codeAfter(addAsync(x, 'y'))).toBe('ERR_DTYPE');
    expect(await codeAfter(addAsync(x, y, new ArrayBuffer(24)))).toBe('ERR_DTYPE');
    for (const options of [{ signal: true }, { out: y }, new AbortController().signal]) {
      expect(await codeAfter(addAsync(x, y, undefined, options))).toBe('ERR_LAYOUT');
      expect(await codeAfter(sumAsync(x, options))).toBe('ERR_LAYOUT');
    }
    expect([liveBorrows(x), liveBorrows(y)]).toEqual([[], []]);
  });

  test('a signal that is already aborted stops the kernel before it borrows', async () => {
    const out = zeros(3);
    const lease = out.lease();
    const signal = AbortSignal.abort('why');
    await expect(addAsync(1, 1, out, { signal })).rejects.toBe('why');
    await expect(addAsync(out, 1, { signal })).rejects.toBe('why');
    expect(lease.toArray()).toEqual([0, 0, 0]);
  });

  test.each(['float64', 'object'])(
    'an abort straight after the call writes no %s',
    async (dtype) => {
      const out = zeros(3, { dtype });
      const controller = new AbortController();
      const pending = fillAsync(out, 1, { signal: controller.signal });
      controller.abort();
      await expect(pending).rejects.toBe(controller.signal.reason);
      expect([list(out), liveBorrows(out)]).toEqual([[0, 0, 0], []]);
    },
  );

  test('calls in flight together keep their own scalars and results', async () => {
    const x = arange(2);
    const numbers = Array.from({ length: 600 }, (_, i) => i);
    const sums = await Promise.all(numbers.map(async (i) => sumAsync(await addAsync(x, i))));
    expect(sums).toEqual(numbers.map((i) => 2 * i + 1));
  });

  test('a lent guard is suspended, and its bytes stay borrowed if it is released', async () => {
    const out = zeros(3);
    const guard = out.readwrite();
    const pending = fillAsync(guard, 1);
    expect(codeOf(() => guard.get(0))).toBe('ERR_BORROW_CONFLICT');
    expect(await codeAfter(sumAsync(guard))).toBe('ERR_BORROW_CONFLICT');
    await pending;
    const again = fillAsync(guard, guard.get(0) + 1);
    guard.release();
    expect(out.tryReadonly()).toBeUndefined();
    await again;
    expect(list(out)).toEqual([2, 2, 2]);
  });

  test('a buffer taken away in mid-flight gives a typed error', async () => {
    const moved = new Float64Array(LARGE);
    const shrunk = new ArrayBuffer(8 * LARGE, { maxByteLength: 8 * LARGE });
    const source = zeros(LARGE);
    const pending = [sumAsync(moved), copyAsync(source, new Float64Array(shrunk))].map(codeAfter);
    structuredClone(moved.buffer, { transfer: [moved.buffer] });
    shrunk.resize(8);
    expect(await Promise.all(pending)).toEqual(['ERR_BUFFER_DETACHED', 'ERR_BUFFER_DETACHED']);
    expect([liveBorrows(source), liveBorrows(shrunk)]).toEqual([[], []]);
  });

  test('a WebAssembly memory may grow in mid-flight', async () => {
    const memory = new WebAssembly.Memory({ initial: 128 });
    const x = view(memory, { dtype: 'float64' });
    const pending = api.addAssignAsync(x, 1);
    for (let turn = 0; turn < 4; turn++) {
      memory.grow(1);
      await setImmediate();
    }
    expect(api.sum(await pending)).toBe(LARGE);
  });
});

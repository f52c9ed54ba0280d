import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { loadBackend } from '@arrayborrow/backend-ts';
import { withBackend } from '@arrayborrow/core';
import { describe, expect, test } from 'vitest';
import { BACKENDS } from '../support/backends.js';
import { codeOf, errorOf } from '../support/errors.js';

const list = (view) => [...view.values()];

describe.each(BACKENDS)('%s', (_, api) => {
  const { add, addAssign, arange, copy, fill, liveBorrows, sum, zeros } = api;

  test('an input may be given twice', () => {
    const x = arange(3);
    expect(list(add(x, x, zeros(3)))).toEqual([0, 2, 4]);
  });

  test.each(['add', 'subtract', 'multiply', 'divide'])(
    '%s into an input names its Assign form',
    (name) => {
      const [x, y] = [arange(1, 4), arange(1, 4)];
      const lease = y.lease();
      for (const args of [
        [x, y, y],
        [x, y, y],
        [y, x, y],
        [y.slice('::-1'), 2, y],
      ]) {
        expect(errorOf(() => api[name](...args))).toMatchObject({
          code: 'ERR_BORROW_CONFLICT',
          message: expect.stringContaining(`${name}Assign(`),
          requested: { mode: 'readwrite', label: `${name} out` },
        });
      }
      expect([lease.toArray(), liveBorrows(x), liveBorrows(y)]).toEqual([[1, 2, 3], [], []]);
    },
  );

  test('a target cannot be its own operand', () => {
    const x = arange(3);
    expect(errorOf(() => addAssign(x, x)).message).toContain('Pass a copy of x');
    expect(codeOf(() => addAssign(x, x.slice(1)))).toBe('ERR_BORROW_CONFLICT');
    expect(list(x)).toEqual([0, 1, 2]);
  });

  test('interleaved operands of one buffer do not conflict', () => {
    const x = arange(6);
    add(x.slice('0::3'), x.slice('1::3'), x.slice('2::3'));
    expect(list(x)).toEqual([0, 1, 1, 3, 4, 7]);
  });

  test("someone else's borrow is reported as it is, and the kernel's own are undone", () => {
    const [x, y, out] = [arange(3), arange(3), zeros(3)];
    add(x, y, out);
    using _held = out.slice('2:').readonly({ label: 'theirs' });
    const error = errorOf(() => add(x, y, out));
    expect(error.held.label).toBe('theirs');
    expect(error.message).not.toContain('addAssign');
    expect([liveBorrows(x), liveBorrows(y), liveBorrows(out).length]).toEqual([[], [], 1]);
  });

  test('a write makes leases on the output stale, and no others', () => {
    const [x, out] = [arange(3), zeros(3)];
    for (let call = 0; call < 2; call++) {
      const leases = [x.lease(), out.lease()];
      add(x, x, out);
      expect(leases.map((lease) => lease.stale)).toEqual([false, true]);
    }
  });

  test('a repeated call is checked as strictly as the first', () => {
    const all = zeros(9);
    const operands = [0, 1, 2].map((start) => all.slice({ start, step: 3 }));
    const again = () => add(...operands);
    again();
    for (const operand of operands) {
      using _held = operand.slice('1:2').readwrite();
      expect(codeOf(again)).toBe('ERR_BORROW_CONFLICT');
    }
    const [x, y, out] = operands;
    const locked = out.asReadonly();
    for (let call = 0; call < 2; call++)
      expect(codeOf(() => add(x, y, locked))).toBe('ERR_NOT_WRITEABLE');

    const labels = [];
    const listener = ({ label }) => labels.push(label);
    subscribe('arrayborrow:acquire', listener);
    again();
    unsubscribe('arrayborrow:acquire', listener);
    expect(labels).toEqual(['add x', 'add y', 'add out']);

    out.readwrite().freeze();
    expect(codeOf(again)).toBe('ERR_NOT_WRITEABLE');
  });

  test('held guards are operands, and work again afterwards', () => {
    using x = arange(3).readonly();
    using out = zeros(3).readwrite();
    expect(add(x, x, out)).toBe(out);
    expect(list(add(out, out))).toEqual([0, 4, 8]);
    addAssign(out, x.typedArray());
    out.set(0, 1);
    expect([out.toArray(), sum(out), liveBorrows(out.view).length]).toEqual([[1, 3, 6], 10, 1]);
  });

  test('aliasing between guards is still refused', () => {
    const x = arange(3);
    using y = arange(3).readwrite();
    for (const args of [
      [x, y, y],
      [x, y.view, y],
      [x, y, y.view],
    ]) {
      expect(errorOf(() => add(...args)).message).toContain('addAssign(');
    }
    expect(codeOf(() => copy(y, y))).toBe('ERR_BORROW_CONFLICT');
    y.set(0, 5);
    expect([y.toArray(), liveBorrows(x), liveBorrows(y.view).length]).toEqual([[5, 1, 2], [], 1]);
  });

  test('a guard gives no more than it holds', () => {
    const x = zeros(2);
    const guard = x.readonly();
    expect(codeOf(() => fill(guard, 1))).toBe('ERR_NOT_WRITEABLE');
    guard.release();
    expect(codeOf(() => sum(guard))).toBe('ERR_GUARD_RELEASED');
    x.readwrite().freeze();
    expect(codeOf(() => fill(x, 1))).toBe('ERR_NOT_WRITEABLE');
  });

  test('a detached operand is refused, even one that the kernel has seen', () => {
    for (const gone of [0, 1, 2]) {
      const arrays = [0, 1, 2].map(() => new Float64Array(4));
      const views = arrays.map((array) => api.view(array));
      for (const args of [arrays, views]) add(...args);
      structuredClone(arrays[gone].buffer, { transfer: [arrays[gone].buffer] });
      for (const args of [arrays, views])
        expect(codeOf(() => add(...args))).toBe('ERR_BUFFER_DETACHED');
      expect(liveBorrows(arrays[(gone + 1) % 3])).toEqual([]);
    }
  });

  test('a kernel run by a listener leaves the scalar of the one it interrupts alone', () => {
    const [x, other] = [zeros(2), zeros(2)];
    const listener = ({ label }) => label === 'addAssign target' && fill(other, 9);
    subscribe('arrayborrow:acquire', listener);
    try {
      addAssign(x, 1);
    } finally {
      unsubscribe('arrayborrow:acquire', listener);
    }
    expect([list(x), list(other)]).toEqual([
      [1, 1],
      [9, 9],
    ]);
  });
});

test('the backend runs under all three borrows, which end even if it misbehaves', () => {
  const seen = [];
  let outcome = () => -3;
  const binary = () => {
    seen.push(api.liveBorrows(all).map(({ mode, label }) => `${mode} ${label}`));
    return outcome();
  };
  const api = withBackend({ ...loadBackend(), binary });
  const all = api.zeros(6);
  const parts = all.chunks(0, 3);
  expect(codeOf(() => api.add(...parts))).toBe('ERR_BACKEND_UNAVAILABLE');
  outcome = () => JSON.parse('');
  expect(() => api.add(...parts)).toThrow(SyntaxError);
  const held = ['readonly add x', 'readonly add y', 'readwrite add out'];
  expect(seen.map((each) => each.sort())).toEqual([held, held]);
  expect(api.liveBorrows(all)).toEqual([]);
});

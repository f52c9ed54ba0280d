import assert from 'node:assert';
import { inspect } from 'node:util';
import { arange, borrow, zeros } from '@arrayborrow/core';
import { expect, test } from 'vitest';
import { errorOf } from '../support/errors.js';

const KINDS = {
  view: (x) => x,
  'read guard': (x) => x.readonly(),
  'write guard': (x) => x.readwrite(),
  lease: (x) => x.lease(),
};

test('a function that takes arrays is told what to use when it is given guards', () => {
  const cross = (out, a, b) => {
    out[0] = a[1] * b[2] - a[2] * b[1];
  };
  const [a, b, out] = [arange(3), arange(3), zeros(3)];
  const { message } = errorOf(() =>
    borrow({ read: { a, b }, write: { out } }, (g) => cross(g.out, g.a, g.b)),
  );
  expect(message).toMatch(/typedArray\(\).*checked\(\)/);
});

test.each(Object.entries(KINDS))('a %s refuses every index', (_, make) => {
  const value = make(zeros(3));
  for (const use of [
    () => value[0],
    () => value[123_456],
    () => Reflect.set(value, 70_000, 1),
    () => Reflect.set(value, '-1', 1),
    () => new Float64Array(3).set(value),
    () => Array.prototype.slice.call(value),
    () => Array.prototype.forEach.call(value, () => {}),
    () => value['1:3'],
    () => {
      for (let i = 0; i < value.length; i++) value[i] = 1;
    },
  ]) {
    expect(errorOf(use).code).toBe('ERR_DTYPE');
  }
  value.release?.();
});

test.each(Object.entries(KINDS))('a %s is otherwise an ordinary object', async (_, make) => {
  const [value, other] = [make(zeros(3)), make(zeros(4))];
  // A field that its prototypes did not declare would reach their proxy, and be slow to set.
  for (const key of Object.keys(value)) expect(key in Object.getPrototypeOf(value), key).toBe(true);
  value.mine = 1;
  value['3d'] = true;
  expect([value['3d'], other['3d']]).toEqual([true, undefined]);
  expect([value.mine, other.mine, '2d' in value, value instanceof Object]).toEqual([
    1,
    undefined,
    false,
    true,
  ]);
  expect(await value).toBe(value);
  expect(inspect(value)).toContain('float64[3]');
  expect(inspect(value, { customInspect: false, showHidden: true, depth: 1 })).toContain('mine');
  expect({ value }).toEqual({ value });
  expect([value]).not.toEqual([other]);
  expect(() => expect(value).toStrictEqual(other)).toThrow(/^expected/);
  expect(() => assert.deepStrictEqual(value, other)).toThrow(assert.AssertionError);
  value.release?.();
  other.release?.();
});

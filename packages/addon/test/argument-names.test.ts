import { BorrowConflictError, view, zeros } from '@arrayborrow/core';
import { expect, test } from 'vitest';
import * as probe from '../generated/index.js';
import { errorOf, gate, RUNTIME } from './support.js';

function labelsOf(action) {
  const error = errorOf(action);
  expect(error).toBeInstanceOf(BorrowConflictError);
  const labels = [error.requested.label, error.held.label];
  const quoted = [...error.message.matchAll(/borrow "([^"]+)"/g)].map(([, label]) => label);
  expect(quoted).toEqual([...labels, ...labels]);
  return labels;
}

const nth = (ordinal, more = '') => `addon's ${ordinal} array argument${more}`;
const EARLIER = ' of an earlier call';

test('a conflict says which arguments conflict, call after call', () => {
  const x = new Float64Array(2);
  for (let round = 0; round < 3; round++) {
    expect(labelsOf(() => probe.fillWithSum(x, x))).toEqual([nth('2nd'), nth('1st')]);
  }
});

test('arrays are counted through lists, options and conversions', () => {
  const [x, y] = [zeros(1), zeros(1)];
  const unaligned = view(new ArrayBuffer(9), { dtype: 'float64', byteOffset: 1 });
  const others = Array.from({ length: 9 }, () => zeros(1));
  expect(labelsOf(() => probe.takeMixed(2, unaligned, y, [null, x], x))).toEqual([
    nth('4th'),
    nth('3rd'),
  ]);
  expect(labelsOf(() => probe.takeMixed(2, [1], y, [...others, y], x))).toEqual([
    nth('12th'),
    nth('2nd'),
  ]);
});

test('a borrow in JavaScript keeps its label', () => {
  const x = zeros(1);
  const guard = x.readwrite({ label: 'mine' });
  expect(labelsOf(() => probe.fillWithSum(zeros(1), x))).toEqual([nth('2nd'), 'mine']);
  expect(labelsOf(() => probe.fillWithSum(guard, guard))).toEqual(['mine', nth('1st')]);
  guard.release();
});

// Bun's handles give no sign of where one call ends and the next begins.
test.skipIf(RUNTIME === 'bun')('the arguments of an earlier call are not counted', async () => {
  const x = zeros(1);
  const expected = [nth('1st'), nth('1st', EARLIER)];
  const write = () => probe.fillWithSum(x, [1]);
  probe.whileReading(x, () => expect(labelsOf(write)).toEqual(expected));
  const { go, open } = gate();
  const done = probe.fillAndDrop(x, go);
  expect(labelsOf(write)).toEqual(expected);
  open();
  await done;
});

import { liveBorrows, zeros } from '@arrayborrow/core';
import { expect, test } from 'vitest';
import * as probe from '../generated/index.js';
import { errorOf } from './support.js';

test('Either tries each guard in turn', () => {
  expect([new Float32Array(1), new Float64Array(1)].map((x) => probe.bitsOf(x))).toEqual([32, 64]);
  expect(() => probe.bitsOf(new Int8Array(1))).toThrow(/none of these types/);
});

test("Either puts napi-rs's error in place of a conflict, and leaves no borrow", () => {
  const x = zeros(1);
  probe.whileWriting(x, () => expect(errorOf(() => probe.bitsOf(x)).code).toBe('InvalidArg'));
  expect(liveBorrows(x)).toEqual([]);
});

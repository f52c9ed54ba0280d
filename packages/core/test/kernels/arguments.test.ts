import { addAssign, copy, dot, fill } from '@arrayborrow/core';
import { expect, test } from 'vitest';
import { codeOf } from '../support/errors.js';

test.each(Object.entries({ addAssign, copy, dot, fill }))(
  '%s refuses an output that it would ignore',
  (_, kernel) => {
    const [x, y, out] = [1, 2, 3].map((value) => Float64Array.of(value));
    expect(codeOf(() => kernel(x, y, out))).toBe('ERR_LAYOUT');
    expect([...x, ...y, ...out]).toEqual([1, 2, 3]);
  },
);

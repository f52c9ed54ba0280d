import { zeros } from '@arrayborrow/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { codeOf, errorOf } from '../support/errors.js';

const line = zeros(30);
const PART = String.raw`\s*([+-]?\d+)?\s*`;
const GRAMMAR = new RegExp(`^${PART}:${PART}(?::${PART})?$`);

test('text is a range exactly when the grammar says so, and means what the object does', () => {
  const text = fc.string({ unit: fc.constantFrom(...'::::0129-+ \u00a0/;e'), maxLength: 7 });
  fc.assert(
    fc.property(text, (spec) => {
      const [found, start, stop, step] = GRAMMAR.exec(spec)?.map((part) => part && +part) ?? [];
      if (found === undefined || step === 0) {
        expect(codeOf(() => line.slice(spec))).toBe('ERR_LAYOUT');
      } else {
        expect(line.slice(spec).toJSON()).toEqual(line.slice({ start, stop, step }).toJSON());
      }
    }),
    { seed: 1, numRuns: 3000 },
  );
});

test.each([
  [['1:3, ::2'], "slice('1:3', '::2')"],
  [['[0, ..., None]'], "slice(0, '...', null)"],
  [['(:, np.newaxis, -1,)'], "slice(':', null, -1)"],
  [[0, '2'], 'slice(0, 2)'],
  [['1..3', null], "slice('1:3', null)"],
  [['None:3'], "slice(':3')"],
  [[{ start: 1, end: 3 }], 'Did you mean stop?'],
  [[{ begin: 1 }], 'Did you mean start?'],
  [[['1:3', 0]], 'one argument for each axis'],
  [['1-3'], "Use an integer, 'start:stop:step'"],
  [[''], "Use an integer, 'start:stop:step'"],
  [[{ start: 1, note: 'x' }], "Use an integer, 'start:stop:step'"],
])('the error for %j says %s', (specs, advice) => {
  const error = errorOf(() => zeros([4, 4, 4]).slice(...specs));
  expect([error.code, error.message]).toEqual(['ERR_LAYOUT', expect.stringContaining(advice)]);
});

import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { dtype } from '../../src/dtype/index.js';

const cases = readFileSync(
  new URL('../../../../conformance/cases/dtypes.jsonl', import.meta.url),
  'utf8',
)
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

test('layouts equal those of NumPy', () => {
  expect(cases.length).toBeGreaterThan(100);
  for (const { spec, align, ...expected } of cases) {
    const { itemsize, alignment, fields } = dtype(spec, { align });
    expect({ itemsize, alignment, offsets: fields?.map((field) => field.offset) }).toEqual(
      expected,
    );
  }
});

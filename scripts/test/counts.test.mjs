import { expect, test } from 'vitest';
import { countTests, summarise } from '../lib/counts.mjs';

const OUTPUT = `
> nx run core:build
      Tests  99 passed (99)
> nx run core:test  [local cache]
 Test Files  1 failed | 2 passed (3)
\u001b[2m      Tests \u001b[22m \u001b[31m2 failed\u001b[39m | 40 passed | 1 skipped (43)
> nx run @scope/crates:test
test result: ok. 7 passed; 0 failed; 2 ignored; 0 measured; 0 filtered out
test result: FAILED. 3 passed; 1 failed; 0 ignored; 0 measured; 0 filtered out
`;

test('the totals of Vitest and cargo are added up for each test task', () => {
  expect(Object.fromEntries(countTests(OUTPUT))).toEqual({
    core: { passed: 40, failed: 2, skipped: 1 },
    '@scope/crates': { passed: 10, failed: 1, skipped: 2 },
  });
});

test('the summary ends with the total on a line of its own', () => {
  expect(summarise(countTests(OUTPUT))).toMatch(/\n50 passed, 3 failed, 3 skipped$/);
});

import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { CASES } from './support/all-cases.mjs';
import { IMPORT, NODES, PACKAGE, parse, run } from './support/run.js';

const RUNNER = join(PACKAGE, 'test/support/run-cases.mjs');

/** What was printed during one case. */
const outputOf = ({ stderr }, title) => stderr.split(`case: ${title}\n`)[1].split(/^case: /m)[0];

describe.each(NODES)('%s', (_name, node) => {
  let [wrong, right] = [];
  beforeAll(async () => {
    [wrong, right] = await Promise.all(
      ['wrong', 'right'].map((twin) => run(node, [...IMPORT, RUNNER, twin])),
    );
  });

  test('every case runs to its end, and only the wrong ones fail the process', () => {
    expect([right.stdout, right.status], right.stderr).toEqual(['done\n', 0]);
    expect([wrong.stdout, wrong.status], wrong.stderr).toEqual(['done\n', 66]);
  });

  for (const [title, { expected }] of Object.entries(CASES)) {
    test(`${expected ? 'reports, but not in its twin,' : 'is silent on'} ${title}`, () => {
      expect(outputOf(right, title)).toBe('');
      if (!expected) return;
      const { reports } = parse(outputOf(wrong, title));
      expect(reports).toMatchObject([expected]);
      expect(reports[0].place).not.toMatch(/^node:|node_modules|dist/);
    });
  }
});

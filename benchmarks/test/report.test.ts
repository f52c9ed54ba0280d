import { expect, test } from 'vitest';
import { Missing } from '../src/harness/contender.js';
import { judge } from '../src/harness/judge.js';
import { atMost } from '../src/harness/row.js';
import { chart } from '../src/report/chart.js';
import { fillPage, sections } from '../src/report/tables.js';

const times = {
  fast: [500],
  slow: [4000],
  peer: [2000],
  absent: new Missing('absent', 'not installed'),
  aside: [3e6],
};
const targets = [...atMost(1, 'peer', 'fast', 'slow'), ...atMost(1, 'absent', 'fast')];
const report = {
  machine: 'A machine',
  node: '24.0.0',
  peers: { absent: 'missing: not installed' },
  results: [{ id: 'g/r', title: 'a < b', times, findings: targets.map((t) => judge(t, times)) }],
};

test('the table shows a win, a loss and a missing peer alike', () => {
  const { targets, setting, contenders } = sections(report);
  expect(targets.split('\n').slice(2)).toEqual([
    '| a < b | fast | 500 ns | peer | 2 µs | 0.25 | 1 | met |',
    '|  | slow | 4 µs | peer | 2 µs | 2.00 | 1 | **missed** |',
    '|  | fast | 500 ns | absent | missing |  | 1 | missing |',
  ]);
  expect(setting).toContain('absent missing: not installed');
  expect(setting).toContain('1 met, 1 missed, 1 missing');
  expect(contenders).toContain('| missing | 3 ms |');
});

test('the chart draws a win left of the limit and a loss right of it, and escapes text', () => {
  const svg = chart(report);
  const bars = [...svg.matchAll(/<rect x="(\d+)" y="\d+" width="(\d+)"/g)];
  const [win, loss] = bars.map(([, x, width]) => ({ x: Number(x), width: Number(width) }));
  expect(bars).toHaveLength(2);
  expect(win.x + win.width).toBe(loss.x);
  expect(win.width).toBe(2 * loss.width);
  expect(svg).toContain('>missing</text>');
  expect(svg).not.toContain('a < b');
});

test('publishing replaces only the marked parts of a page', () => {
  const page = 'before\n<!-- a -->\nold\n<!-- /a -->\nafter';
  expect(fillPage(page, { a: '$1' })).toBe('before\n<!-- a -->\n\n$1\n\n<!-- /a -->\nafter');
  expect(() => fillPage(page, { b: '' })).toThrow("'b'");
});

import { expect, test } from 'vitest';
import { Missing } from '../src/harness/contender.js';
import { judge } from '../src/harness/judge.js';
import { atMost } from '../src/harness/row.js';
import { chart } from '../src/report/chart.js';
import { headline } from '../src/report/headline.js';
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

test("the README's figures come from their rows, and a missing one stops the publishing", () => {
  const timed = (id, times) => ({ id, times });
  const results = [
    timed('call/checked', { napi: [100] }),
    timed('call/borrow', { napi: [300], 'three new subarrays each call': [1500] }),
    timed('borrow/release', { napi: [20] }),
    timed('start/import', { core: [2e7] }),
    timed('start/first-borrow', { core: [3e7] }),
    { id: 'sanitizer/copy', findings: [{ ratio: 1.54 }] },
    { id: 'sanitizer/echo', findings: [{ ratio: 2.26 }] },
    { id: 'size/bundle', amounts: [{ bytes: 2048 }] },
    { id: 'overlaps/exactness', remarks: ['A remark.'] },
  ];
  expect(headline({ results })).toMatch(
    /`checked` call adds 100 ns.*300 ns.*1\.5 µs.*20 ns.*copy takes 1\.5.*echo 2\.3.*A remark\..*2 KiB.*gzipped.*20 ms.*30 ms with a first borrow/s,
  );
  expect(() => headline({ results: results.slice(1) })).toThrow('call/checked');
});

/** A report as an SVG chart: for each target, a bar from its limit to the measured ratio. */
import type { Finding, Verdict } from '../harness/judge.js';
import { digits, type Report, showRatio } from './report.js';

const WIDTH = 900;
const LINE = 17;
const TOP = 82;
const SUBJECT_X = 250;
/** Where a ratio that equals its limit is drawn. */
const LIMIT_X = 660;
const PIXELS_PER_DOUBLING = 44;
const LEAST = 1 / 16;
const MOST = 4;

const COLOURS: Record<Verdict, string> = {
  met: '#2271b2',
  'within noise': '#777777',
  missed: '#d55e00',
  missing: '#777777',
};

function text(x: number, y: number, words: string, attributes = ''): string {
  const escaped = words.replaceAll('`', '').replace(/[&<>]/g, (c) => `&#${c.charCodeAt(0)};`);
  return `<text x="${x}" y="${y}" ${attributes}>${escaped}</text>`;
}

function xOf(share: number): number {
  const clipped = Math.min(Math.max(share, LEAST), MOST);
  return Math.round(LIMIT_X + Math.log2(clipped) * PIXELS_PER_DOUBLING);
}

function bar({ subject, baseline, ratio, limit, verdict }: Finding, y: number): string[] {
  const fill = `fill="${COLOURS[verdict]}"`;
  const label = text(SUBJECT_X, y, `${subject} ÷ ${baseline}`);
  if (ratio === undefined) return [label, text(LIMIT_X + 6, y, verdict, fill)];
  const x = xOf(ratio / limit);
  const width = Math.max(Math.abs(x - LIMIT_X), 2);
  return [
    label,
    `<rect x="${Math.min(x, LIMIT_X)}" y="${y - 10}" width="${width}" height="11" ${fill}/>`,
    text(WIDTH - 10, y, `${showRatio(ratio)} (${digits(limit)})`, `text-anchor="end" ${fill}`),
  ];
}

export function chart({ results, node }: Report): string {
  const body: string[] = [];
  let y = TOP;
  for (const { title, findings = [] } of results) {
    if (findings.length === 0) continue;
    body.push(`<path d="M10 ${y - 13}H${WIDTH - 10}" stroke="#e8e8e8"/>`, text(10, y, title));
    for (const finding of findings) {
      body.push(...bar(finding, y));
      y += LINE;
    }
  }
  const grid: string[] = [];
  for (let share = LEAST; share <= MOST; share *= 2) {
    const name = share === 1 ? 'limit' : share < 1 ? `1/${1 / share}` : `${share}×`;
    const stroke = share === 1 ? '#222222' : '#dddddd';
    grid.push(
      `<path d="M${xOf(share)} ${TOP - 16}V${y - 10}" stroke="${stroke}"/>`,
      text(xOf(share), TOP - 21, name, 'text-anchor="middle"'),
    );
  }
  const title = `Time against each target's limit, on Node ${node}`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${y}" width="${WIDTH}" height="${y}" role="img" font-family="sans-serif" font-size="12" fill="#222222">`,
    `<title>${title}</title>`,
    `<rect width="${WIDTH}" height="${y}" fill="#ffffff"/>`,
    text(10, 20, title, 'font-size="15" font-weight="bold"'),
    text(
      10,
      38,
      'Left is met, right is missed, grey is within noise. Bars stop at the ends of the scale.',
    ),
    text(WIDTH - 10, TOP - 21, 'ratio (limit)', 'text-anchor="end"'),
    ...grid,
    ...body,
    '</svg>\n',
  ].join('\n');
}

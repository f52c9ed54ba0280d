/** Draws an array as tables, one for each plane of its last two axes. */
import type { Api } from '@arrayborrow/core';
import { element } from './dom.js';
import type { Views } from './trial.js';
import { product } from './window.js';

/** By bit: 1 for `a`, 2 for `b`. */
const MARKS = [
  { name: 'neither', sign: '·' },
  { name: 'a', sign: 'a' },
  { name: 'b', sign: 'b' },
  { name: 'both', sign: '#' },
];

function cell(api: Api, { whole, a, b }: Views, index: number[]): HTMLElement {
  const one = whole.slice(...index);
  const { name, sign } = MARKS[Number(api.overlaps(a, one)) + 2 * Number(api.overlaps(b, one))];
  const title = `[${index.join(', ')}], byte ${one.byteOffset}: ${name}`;
  return element('td', { class: `mark ${name}`, title, 'aria-label': name }, sign);
}

function header(scope: 'row' | 'col', index: number[]): HTMLElement {
  const text = index.join();
  return text
    ? element('th', { scope, class: text.length > 3 ? 'long' : '' }, text)
    : element('td', {});
}

/** @param shown - The indices to draw on each axis. */
export function drawGrid(api: Api, views: Views, shown: readonly number[][]): HTMLElement[] {
  // An axis that is missing, below rank 2, gives one row or column with an empty index.
  const rows = product(shown.slice(-2, -1));
  const columns = product(shown.slice(-1));
  return product(shown.slice(0, -2)).map((plane) => {
    const headers = columns.map((column) => header('col', column));
    const lines = rows.map((row) => {
      const cells = columns.map((column) => cell(api, views, [...plane, ...row, ...column]));
      return element('tr', {}, header('row', row), ...cells);
    });
    return element(
      'table',
      {},
      ...(plane.length > 0 ? [element('caption', {}, `[${plane.join(', ')}, :, :]`)] : []),
      element('thead', {}, element('tr', {}, element('td', {}), ...headers)),
      element('tbody', {}, ...lines),
    );
  });
}

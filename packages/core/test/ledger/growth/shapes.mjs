// Cases in which views of unlike shapes pass among each other, so that no one order of the claims suits all.
import assert from 'node:assert/strict';
import { releaseAll, scatter, times } from './support.mjs';

const range = (start, length, step = 1) => ({ start, stop: start + length * step, step });

/** Holds `held`, and meanwhile borrows a view of each kind in turn, `n` times over. */
function passAmong(held, n, ...kinds) {
  const guards = held.map((view) => view.readonly());
  times(n, (i) => kinds.map((kind) => kind(scatter(i, n)).readwrite().release()));
  releaseAll(guards);
}

/** A square matrix of bytes. Its pages are never touched. */
const square = ({ zeros }, side) => zeros([side, side], { dtype: 'uint8' });

export const SHAPE_CASES = {
  'rows and columns take turns among cells'(api, n) {
    const m = square(api, 2 * n);
    const cells = times(n, (i) => m.slice(2 * i, 2 * scatter(i, n)));
    passAmong(
      cells,
      n,
      (i) => m.slice(2 * i + 1),
      (i) => m.slice(':', 2 * i + 1),
    );
  },
  'rows and columns take turns among tiles'(api, n) {
    const m = square(api, 3 * n);
    const tiles = times(n, (i) => m.slice(range(3 * i, 2), range(3 * scatter(i, n), 2)));
    passAmong(
      tiles,
      n,
      (i) => m.slice(3 * i + 2),
      (i) => m.slice(':', 3 * i + 2),
    );
  },
  'rows, columns and a channel take turns among pixels'({ zeros }, n) {
    const image = zeros([2 * n, 2 * n, 2], { dtype: 'uint8' });
    passAmong(
      times(n, (i) => image.slice(2 * i, 2 * scatter(i, n), 0)),
      n,
      (i) => image.slice(2 * i + 1),
      (i) => image.slice(':', 2 * i + 1),
      () => image.slice(':', ':', 1),
    );
  },
  'slabs along three axes take turns among cells'({ zeros }, n) {
    const cube = zeros([128, 128, 128], { dtype: 'uint8' });
    const at = (i, digit) => 2 * (((i * 40_503) >> (6 * digit)) & 63);
    passAmong(
      times(n, (i) => cube.slice(at(i, 0), at(i, 1), at(i, 2))),
      n,
      (i) => cube.slice(1 + at(i, 0)),
      (i) => cube.slice(':', 1 + at(i, 0)),
      (i) => cube.slice(':', ':', 1 + at(i, 0)),
    );
  },
  'steps of 2, 3 and 5 take turns among elements'({ zeros }, n) {
    const x = zeros([30 * n]);
    const elements = times(n, (i) => x.slice(30 * i + [1, 7, 11, 13, 17, 19, 23, 29][i % 8]));
    passAmong(elements, n, ...[2, 3, 5].map((step) => () => x.slice(`::${step}`)));
  },
  'rows and columns take turns while cells come and go'(api, n) {
    const m = square(api, 4 * n);
    const cell = (i) => m.slice(2 * i, 2 * scatter(i, 2 * n)).readwrite();
    const held = times(n, cell);
    times(n, (i) => {
      held[i].release();
      held[i] = cell(n + i);
      m.slice(2 * scatter(i, 2 * n) + 1)
        .readwrite()
        .release();
      m.slice(':', 2 * i + 1)
        .readwrite()
        .release();
    });
    releaseAll(held);
  },
  'diagonals both ways take turns among cells'(api, n) {
    const side = 4 * n;
    const m = square(api, side);
    const flat = m.reshape(-1);
    passAmong(
      times(n, (i) => m.slice(2 * (i >> 1), 2 * scatter(i, n))),
      n,
      (i) => flat.slice(range(2 * i + 1, n, side + 1)),
      (i) => flat.slice(range(n + 2 * i + 1, n, side - 1)),
    );
  },
  'big tiles are refused by cells that columns pass among'(api, n) {
    const m = square(api, 2 * n);
    const held = times(n, (i) => m.slice(2 * i, 2 * scatter(i, n)).readonly());
    times(n, (i) => {
      m.slice(':', 2 * i + 1)
        .readwrite()
        .release();
      assert.equal(m.slice(`${i >> 1}:`, `${scatter(i, n) >> 1}:`).tryReadwrite(), undefined);
    });
    releaseAll(held);
  },
  'blocks of a volume, scattered'({ zeros }, n) {
    const side = Math.ceil(Math.cbrt(n));
    const blocks = [0, 1, 2].reduce(
      (views, axis) => views.flatMap((view) => view.chunks(axis, side)),
      [zeros([4 * side, 4 * side, 4 * side], { dtype: 'uint8' })],
    );
    releaseAll(times(n, (i) => blocks[scatter(i, n)].readwrite()));
  },
  'a stepped grid among diagonals of one length'(api, n) {
    const side = 2 * n + 64;
    const m = square(api, side);
    const flat = m.reshape(-1);
    const diagonals = times(n, (i) => flat.slice(range(2 * scatter(i, n), 64, side + 1)));
    passAmong(diagonals, n, (i) => m.slice(`${2 * (i % 8)}::2`, '1::4'));
  },
  'two stepped grids take turns among whole diagonals'(api, n) {
    const side = 2 * n + 4;
    const m = square(api, side);
    const flat = m.reshape(-1);
    const diagonals = times(n, (i) => flat.slice(range(2 * i, side - 2 * i, side + 1)));
    passAmong(
      diagonals,
      n,
      () => m.slice('::2', '1::4'),
      () => m.slice('1::2', '::4'),
    );
  },
};

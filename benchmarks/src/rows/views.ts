/** Making views, and reaching their memory. */
import type { NdView, WriteGuard } from '@arrayborrow/core';
import { entrant, local } from '../harness/contender.js';
import { atMost, type Row, timed } from '../harness/row.js';
import type { Api } from '../peers/field.js';

const SIDE = 256;
const TILE = 8;
const CALLS = 2048;

/** Every result is stored here, so that an engine cannot leave out the work of making it. */
const kept: unknown[] = [undefined];

function columns(m: NdView): void {
  for (let j = 0; j < SIDE; j++) kept[0] = m.slice(':', j);
}

function tilesByStrings(m: NdView): void {
  for (let j = 0; j < SIDE; j++) kept[0] = m.slice(`${j}:${j + TILE}`, `${j}:${j + TILE}`);
}

function tilesByObjects(m: NdView): void {
  for (let j = 0; j < SIDE; j++) {
    kept[0] = m.slice({ start: j, stop: j + TILE }, { start: j, stop: j + TILE });
  }
}

function wholeViews({ view }: Api, data: Float64Array): void {
  for (let j = 0; j < SIDE; j++) kept[0] = view(data);
}

/** The shape and strides of the last view that `run` makes, as NumPy's side gives them. */
function layoutAfter(run: () => void): string {
  run();
  const { shape, byteStrides } = kept[0] as NdView;
  return `${shape},${byteStrides}`;
}

/** `make` against a Python expression in `j`. Both sides pay for the loop. */
function making(
  id: string,
  title: string,
  limit: number,
  expression: string,
  make: (api: Api) => () => void,
): Row {
  return timed(`views/${id}`, title, atMost(limit, 'NumPy', 'arrayborrow'), ({ auto, numpy }) => {
    const run = make(auto);
    return [
      local('arrayborrow', { run, operations: SIDE, answer: () => layoutAfter(run) }),
      entrant('NumPy', numpy, (python, name) =>
        python.contender(name, {
          setup: `m = np.zeros((${SIDE + TILE}, ${SIDE + TILE})); data = bytearray(8 * ${SIDE}); frombuffer = np.frombuffer`,
          statement: `for j in range(${SIDE}): x = ${expression}`,
          answer: `[[*x.shape, *x.strides] for j in [${SIDE - 1}] for x in [${expression}]]`,
          operations: SIDE,
        }),
      ),
    ];
  });
}

function slicing(id: string, title: string, expression: string, loop: (m: NdView) => void): Row {
  return making(id, title, 1.5, expression, ({ zeros }) =>
    loop.bind(null, zeros([SIDE + TILE, SIDE + TILE])),
  );
}

function typedArrays(guard: WriteGuard<'float64'>): number {
  let reached = 0;
  for (let i = 0; i < CALLS; i++) reached += guard.typedArray().length;
  return reached;
}

function raws(guard: WriteGuard<'float64'>): number {
  let reached = 0;
  for (let i = 0; i < CALLS; i++) {
    const { data, offset, strides } = guard.raw();
    reached += (data.length - offset) * strides[1];
  }
  return reached;
}

function borrows(view: NdView): number {
  for (let i = 0; i < CALLS; i++) view.readwrite().release();
  return CALLS * view.size;
}

const handingOut = timed(
  'views/typed-array',
  '`typedArray()` and `raw()` on a held guard',
  atMost(1, 'borrow and release', 'typedArray()', 'raw()'),
  ({ auto }, held) => {
    const guard = auto.zeros([4, 4]).readwrite();
    held.push(guard);
    const free = auto.zeros([4, 4]);
    return [
      local('typedArray()', { run: typedArrays.bind(null, guard), operations: CALLS }),
      local('raw()', { run: raws.bind(null, guard), operations: CALLS }),
      local('borrow and release', { run: borrows.bind(null, free), operations: CALLS }),
    ];
  },
);

const TILE_IN_PYTHON = `m[j:j + ${TILE}, j:j + ${TILE}]`;

export const viewRows: Row[] = [
  slicing('column', "`m.slice(':', j)`", 'm[:, j]', columns),
  slicing('tile-strings', 'A tile, by strings', TILE_IN_PYTHON, tilesByStrings),
  slicing('tile-objects', 'A tile, by objects', TILE_IN_PYTHON, tilesByObjects),
  making('whole', '`view(typedArray)`', 1, 'frombuffer(data)', (api) =>
    wholeViews.bind(null, api, new Float64Array(SIDE)),
  ),
  handingOut,
];

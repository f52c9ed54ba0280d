/**
 * `get` and `set` beyond the plainest case. Each loop is a function of its own, since an engine
 * specialises each to what it has seen. Each makes one call for each element, and `get` loops count the
 * elements that are not zero, which takes no arithmetic on bigints.
 */
import type { WriteGuard } from '@arrayborrow/core';
import { type Contender, local } from '../harness/contender.js';
import { atMost, type Row, timed } from '../harness/row.js';
import type { Api } from '../peers/field.js';

const SIDE = 12;
const LENGTH = SIDE ** 4;
const BASELINE = '1-D float64 get';

type Line = WriteGuard<'float64' | 'float16', 1>;
type Block = WriteGuard<'float64', 4>;
type Wide = WriteGuard<'int64', 1>;

function getPlain(guard: Line): number {
  let found = 0;
  for (let i = 0; i < LENGTH; i++) if (guard.get(i) !== 0) found++;
  return found;
}

function getBlock(guard: Block): number {
  let found = 0;
  for (let i = 0; i < SIDE; i++) {
    for (let j = 0; j < SIDE; j++) {
      for (let k = 0; k < SIDE; k++) {
        for (let l = 0; l < SIDE; l++) if (guard.get(i, j, k, l) !== 0) found++;
      }
    }
  }
  return found;
}

function setBlock(guard: Block): void {
  for (let i = 0; i < SIDE; i++) {
    for (let j = 0; j < SIDE; j++) {
      for (let k = 0; k < SIDE; k++) for (let l = 0; l < SIDE; l++) guard.set(i, j, k, l, l + 0.3);
    }
  }
}

function getHalf(guard: Line): number {
  let found = 0;
  for (let i = 0; i < LENGTH; i++) if (guard.get(i) !== 0) found++;
  return found;
}

function setHalf(guard: Line): void {
  for (let i = 0; i < LENGTH; i++) guard.set(i, i + 0.3);
}

function getWide(guard: Wide): number {
  let found = 0;
  for (let i = 0; i < LENGTH; i++) if (guard.get(i) !== 0n) found++;
  return found;
}

const BIGINTS = Array.from({ length: 16 }, (_, i) => 2n ** 60n + BigInt(i));

function setWide(guard: Wide): void {
  for (let i = 0; i < LENGTH; i++) guard.set(i, BIGINTS[i & 15]);
}

function getResizable(guard: Line): number {
  let found = 0;
  for (let i = 0; i < LENGTH; i++) if (guard.get(i) !== 0) found++;
  return found;
}

function setResizable(guard: Line): void {
  for (let i = 0; i < LENGTH; i++) guard.set(i, i + 0.3);
}

function against<G extends { release(): void }>(
  id: string,
  title: string,
  borrow: (api: Api) => G,
  get: (guard: G) => number,
  set: (guard: G) => void,
): Row {
  return timed(`access/${id}`, title, atMost(3, BASELINE, 'get', 'set'), ({ auto }, held) => {
    const guard = borrow(auto);
    const plain = auto.arange(0.3, LENGTH).readwrite();
    held.push(guard, plain);
    const answer = (): number => {
      set(guard);
      return get(guard);
    };
    const loop = (name: string, run: () => unknown): Contender =>
      local(name, { run, answer, operations: LENGTH });
    return [
      loop('get', get.bind(null, guard)),
      loop('set', set.bind(null, guard)),
      local(BASELINE, { run: getPlain.bind(null, plain), operations: LENGTH }),
    ];
  });
}

export const accessKindRows: Row[] = [
  against(
    'rank-4',
    '`get` and `set`, rank 4',
    ({ zeros }) => zeros([SIDE, SIDE, SIDE, SIDE]).readwrite(),
    getBlock,
    setBlock,
  ),
  against<Line>(
    'float16',
    '`get` and `set`, float16',
    ({ zeros }) => zeros(LENGTH, { dtype: 'float16' }).readwrite(),
    getHalf,
    setHalf,
  ),
  against(
    'int64',
    '`get` and `set`, int64',
    ({ zeros }) => zeros(LENGTH, { dtype: 'int64' }).readwrite(),
    getWide,
    setWide,
  ),
  against<Line>(
    'resizable',
    '`get` and `set`, resizable buffer',
    ({ view }) => {
      const buffer = new ArrayBuffer(8 * LENGTH, { maxByteLength: 16 * LENGTH });
      return view(buffer, { dtype: 'float64' }).readwrite();
    },
    getResizable,
    setResizable,
  ),
];

/** Each loop is a function of its own, since an engine specialises each to what it has seen. */
import type { WriteGuard } from '@arrayborrow/core';
import { local } from '../harness/contender.js';
import type { Target } from '../harness/judge.js';
import { atMost, type Row, timed } from '../harness/row.js';
import { digest, pattern } from './operands.js';

const SIDE = 128;
const LENGTH = SIDE * SIDE;

type Line = WriteGuard<'float64', 1>;
type Grid = WriteGuard<'float64', 2>;

function rawGet(data: Float64Array, length: number): number {
  let total = 0;
  for (let i = 0; i < length; i++) total += data[i];
  return total;
}

function guardGet(guard: Line, length: number): number {
  let total = 0;
  for (let i = 0; i < length; i++) total += guard.get(i);
  return total;
}

function rawSet(data: Float64Array, length: number): void {
  for (let i = 0; i < length; i++) data[i] = data[i] * 0.5 + 1;
}

function guardSet(guard: Line, length: number): void {
  for (let i = 0; i < length; i++) guard.set(i, guard.get(i) * 0.5 + 1);
}

function typedArraySet(guard: Line, length: number): void {
  const data = guard.typedArray();
  for (let i = 0; i < length; i++) data[i] = data[i] * 0.5 + 1;
}

function rawGet2(data: Float64Array, side: number): number {
  let total = 0;
  for (let i = 0; i < side; i++) for (let j = 0; j < side; j++) total += data[i * side + j];
  return total;
}

function guardGet2(guard: Grid, side: number): number {
  let total = 0;
  for (let i = 0; i < side; i++) for (let j = 0; j < side; j++) total += guard.get(i, j);
  return total;
}

function rawSet2(data: Float64Array, side: number): void {
  for (let i = 0; i < side; i++) {
    for (let j = 0; j < side; j++) data[i * side + j] = data[i * side + j] * 0.5 + 1;
  }
}

function guardSet2(guard: Grid, side: number): void {
  for (let i = 0; i < side; i++) {
    for (let j = 0; j < side; j++) guard.set(i, j, guard.get(i, j) * 0.5 + 1);
  }
}

/** A loop through a guard, against the same loop over a bare array. */
function against<G>(
  id: string,
  title: string,
  targets: Target[],
  shape: number[],
  raw: (data: Float64Array, length: number) => unknown,
  guarded: (guard: G, length: number) => unknown,
): Row {
  return timed(`access/${id}`, title, targets, ({ auto }, held) => {
    // With whole numbers, the engine would convert each to an integer, and slow the raw loop.
    const bare = Float64Array.from(pattern(LENGTH, 'float64', 0), (value) => value + 0.3);
    const owned = bare.slice();
    const guard = auto.view(owned, { shape }).readwrite();
    held.push(guard);
    const loop = (name: string, data: Float64Array, run: () => unknown) =>
      local(name, { run, operations: LENGTH, answer: () => `${run()} ${digest(data)}` });
    return [
      loop('guard', owned, guarded.bind(null, guard as G, shape[0])),
      loop('raw loop', bare, raw.bind(null, bare, shape[0])),
    ];
  });
}

export const accessRows: Row[] = [
  against('get-1d', '`get` loop, 1-D', [], [LENGTH], rawGet, guardGet),
  against('set-1d', '`get` and `set` loop, 1-D', [], [LENGTH], rawSet, guardSet),
  against('get-2d', '`get` loop, 2-D', [], [SIDE, SIDE], rawGet2, guardGet2),
  against('set-2d', '`get` and `set` loop, 2-D', [], [SIDE, SIDE], rawSet2, guardSet2),
  against(
    'typed-array',
    'Loop over `typedArray()`',
    atMost(1.05, 'raw loop', 'guard'),
    [LENGTH],
    rawSet,
    typedArraySet,
  ),
];

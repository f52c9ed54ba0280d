/** The order in which an element-wise kernel visits its elements. */
import type { Operand } from '@arrayborrow/contract';
import { type Loop, mergeAxes } from '@arrayborrow/contract/plan';
import { type OperandBuffer, STAGED_RUN } from './operand-buffer.js';
import { innerStrides, Rows } from './rows.js';

/** A row shorter than this costs more to start than to run. */
const SHORT_ROW = 12;

/** The length of a run whose cache lines must last until the next run comes back to them. */
const TILE_RUN = 128;

const CACHE_LINE = 64;

/** Moves one axis of a loop nest to another place among the axes. */
function moveAxis({ shape, strides }: Loop, from: number, to: number): void {
  for (const list of [shape, ...strides]) list.splice(to, 0, ...list.splice(from, 1));
}

/** Reorders the last two axes where that helps, and returns whether they must then be tiled. */
function arrange(loop: Loop): boolean {
  const { shape, strides } = loop;
  const last = shape.length - 1;
  if (shape[last] < SHORT_ROW && shape[last - 1] > shape[last]) {
    moveAxis(loop, last - 1, last);
    return true;
  }
  // An input that is transposed against the output uses each cache line over several rows.
  for (const input of strides.slice(1)) {
    if (Math.abs(input[last]) < CACHE_LINE) continue;
    const near = input.findIndex((stride) => stride !== 0 && Math.abs(stride) < CACHE_LINE);
    if (near < 0) continue;
    moveAxis(loop, near, last - 1);
    return true;
  }
  return false;
}

/**
 * Calls `run` until every element is done, each time with the operand buffers set to a run of `n` elements.
 * The first operand is the output, which must have elements. `buffers` match `operands`.
 */
export function forEachRun(
  operands: readonly Operand[],
  buffers: readonly OperandBuffer[],
  run: (n: number) => void,
): void {
  const loop = mergeAxes(operands[0].shape, operands, true);
  const { shape, strides } = loop;
  const last = shape.length - 1;
  const tiled = last > 0 && arrange(loop);
  const length = shape[last];
  const most = tiled ? TILE_RUN : buffers.every((buffer) => buffer.isDirect) ? length : STAGED_RUN;
  const height = tiled ? shape[last - 1] : 1;
  const steps = innerStrides(loop);
  const pitches = strides.map((all) => (tiled ? all[last - 1] : 0));
  const rows = new Rows(loop, tiled ? 2 : 1);
  const { at } = rows;
  do {
    for (let start = 0; start < length; start += most) {
      const n = Math.min(most, length - start);
      for (let row = 0; row < height; row++) {
        for (let k = 1; k < buffers.length; k++) {
          buffers[k].read(n, at[k] + row * pitches[k] + start * steps[k], steps[k]);
        }
        const target = at[0] + row * pitches[0] + start * steps[0];
        buffers[0].aim(target, steps[0]);
        run(n);
        buffers[0].flush(n, target, steps[0]);
      }
    }
  } while (rows.next());
}

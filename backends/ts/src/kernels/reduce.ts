import { ALL_AXES, DONE, type Operand, type ReduceOp, type Status } from '@arrayborrow/contract';
import { checkDot, checkReduce, elementCount, mergeAxes } from '@arrayborrow/contract/plan';
import { copy } from './elementwise.js';
import { OperandBuffer, STAGED_RUN } from './operand-buffer.js';
import { innerStrides, Rows } from './rows.js';
import { BLOCK, PRODUCTS, TILE, Totals } from './totals.js';

/** A run or a tile of fewer elements than this costs more to start than to compute. */
const SHORT = 12;

/** The sum of no terms has all bits zero, in every type. */
function clear(out: Operand): Status {
  const { type, itemsize } = out;
  const data = new DataView(new ArrayBuffer(itemsize));
  const zero = { data, type, itemsize, swapped: false, byteOffset: 0, shape: [], byteStrides: [] };
  return copy(zero, out);
}

/** Reduces all of `x` to one result. `y` is `x` again unless this is a dot product. */
function reduceAll(totals: Totals, x: Operand, y: Operand, out: Operand): Status {
  const loop = mergeAxes(x.shape, [x, y], !totals.ordered);
  const length = loop.shape[loop.shape.length - 1];
  const steps = innerStrides(loop);
  const a = new OperandBuffer(x, totals.termType, 0);
  const buffers = y === x ? [a] : [a, new OperandBuffer(y, totals.termType, 1)];
  const rows = new Rows(loop, 1);
  const most = totals.ordered ? BLOCK : STAGED_RUN;
  let column = 0;
  totals.start(1);
  for (let left = elementCount(loop.shape); left > 0; ) {
    const n = Math.min(most, totals.ordered || length < SHORT ? left : length - column);
    // A block that crosses the end of a row is gathered piece by piece.
    for (let filled = 0; filled < n; ) {
      const piece = Math.min(n - filled, length - column);
      for (let k = 0; k < buffers.length; k++) {
        const at = rows.at[k] + column * steps[k];
        if (piece === n) buffers[k].read(n, at, steps[k]);
        else buffers[k].gather(piece, at, steps[k], filled);
      }
      filled += piece;
      column += piece;
      if (column === length && rows.next()) column = 0;
    }
    totals.takeRun(n, a, buffers[buffers.length - 1]);
    left -= n;
  }
  totals.finish(out, out.byteOffset, 0);
  return DONE;
}

function reduceAxis(totals: Totals, x: Operand, axis: number, out: Operand): Status {
  const terms = x.shape[axis];
  const step = x.byteStrides[axis];
  const { byteOffset, itemsize } = x;
  const byteStrides = x.byteStrides.filter((_, each) => each !== axis);
  const starts = { byteOffset, itemsize, shape: out.shape, byteStrides };
  const loop = mergeAxes(out.shape, [starts, out], true);
  const length = loop.shape[loop.shape.length - 1];
  const [gap, outGap] = innerStrides(loop);
  // Neighbouring results advance together if their terms lie closer than those of one result do.
  const together = terms < SHORT || (length >= SHORT && Math.abs(gap) < Math.abs(step));
  const tile = together ? TILE : 1;
  const most = totals.ordered ? BLOCK : STAGED_RUN;
  const buffer = new OperandBuffer(x, totals.termType, 0);
  const rows = new Rows(loop, 1);
  do {
    for (let done = 0; done < length; done += tile) {
      const width = Math.min(tile, length - done);
      const at = rows.at[0] + done * gap;
      totals.start(width);
      for (let term = 0; term < terms; ) {
        const n = together ? 1 : Math.min(most, terms - term);
        if (together) {
          buffer.read(width, at + term * step, gap);
          totals.takeRow(buffer);
        } else {
          buffer.read(n, at + term * step, step);
          totals.takeRun(n, buffer, buffer);
        }
        term += n;
      }
      totals.finish(out, rows.at[1] + done * outGap, outGap);
    }
  } while (rows.next());
  return DONE;
}

export function reduce(op: ReduceOp, x: Operand, axis: number, out: Operand): Status {
  const status = checkReduce(op, x, axis, out);
  if (status !== DONE) return status;
  if (elementCount(x.shape) === 0) return clear(out);
  const totals = new Totals(op, x, out);
  return axis === ALL_AXES ? reduceAll(totals, x, x, out) : reduceAxis(totals, x, axis, out);
}

export function dot(x: Operand, y: Operand, out: Operand): Status {
  const status = checkDot(x, y, out);
  if (status !== DONE) return status;
  if (elementCount(x.shape) === 0) return clear(out);
  return reduceAll(new Totals(PRODUCTS, x, out), x, y, out);
}

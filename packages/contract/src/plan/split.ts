import { ALL_AXES, BinaryOp, ElementType, type Operand, ReduceOp } from '../kernels.js';
import { mergeAxes } from './axes.js';
import { type Call, elementCount, Kernel } from './call.js';
import { boxAt, Part, packed, partIn, scratchFor } from './parts.js';

/** The terms in one block of a float sum. A run of `BLOCK * 2^k` is a whole subtree of the sum. */
const BLOCK = 256;

type Calls = Generator<Call, void, void>;

/**
 * Cuts a valid call into smaller ones that, made in order, give the same bits. No operand of theirs
 * has more than `limit` bytes of elements, unless one `raw` element does; `limit` is at least 4096.
 * Partial results stay in scratch buffers, so `out` only ever receives final values.
 *
 * @example
 * ```ts
 * for (const block of splitCall(call, 65536)) runCall(kernels, block);
 * ```
 */
export function splitCall(call: Call, limit: number): Iterable<Call> {
  const { kernel, x, out } = call;
  const most = Math.max(1, Math.floor(limit / Math.max(x.itemsize, out.itemsize)));
  if (Math.max(elementCount(x.shape), elementCount(out.shape)) <= most) return [call];
  if (kernel === Kernel.binary || kernel === Kernel.copy) return splitElementwise(call, most);
  if (call.axis !== ALL_AXES) return splitAlongAxis(call, most);
  return splitWhole(call, Math.floor(limit / x.itemsize));
}

function* splitElementwise({ kernel, op, axis, x, y, out }: Call, most: number): Calls {
  const loop = mergeAxes(out.shape, [out, x, y], true);
  for (let start = 0, end = elementCount(loop.shape); start < end; ) {
    const box = boxAt(loop, start, most);
    const target = partIn(box, 0, out);
    const first = x === out ? target : x.shape.length === 0 ? x : partIn(box, 1, x);
    const second = y === x ? first : y.shape.length === 0 ? y : partIn(box, 2, y);
    yield { kernel, op, axis, x: first, y: second, out: target };
    start += box.count;
  }
}

/** The longest run of at most `most` terms that is a whole subtree, and at least one block. */
function subtreeWithin(most: number): number {
  let run = BLOCK;
  while (run * 2 <= most) run *= 2;
  return run;
}

const adds = ({ kernel, op }: Call): boolean => kernel === Kernel.dot || op === ReduceOp.sum;

/** Returns a function that reduces `terms` terms by the contract's tree, `run` at a time. */
function treeOf(
  call: Call,
  terms: number,
  run: number,
  width: number,
): (result: Operand, leaf: (start: number, end: number, out: Operand) => Iterable<Call>) => Calls {
  let levels = 0;
  while (run * 2 ** levels < terms) levels++;
  const scratch = scratchFor(call.out, levels * 2 * width);

  return (result, leaf) => {
    const { shape } = result;
    const count = elementCount(shape);
    function* node(start: number, end: number, out: Operand, free: number): Calls {
      if (end - start <= run) return yield* leaf(start, end, out);
      const middle = start + subtreeWithin(end - start - 1);
      const x = packed(scratch, free, shape);
      const y = packed(scratch, free + count, shape);
      yield* node(start, middle, x, free + 2 * count);
      yield* node(middle, end, y, free + 2 * count);
      if (adds(call)) {
        yield { kernel: Kernel.binary, op: BinaryOp.add, axis: ALL_AXES, x, y, out };
      } else {
        const both = packed(scratch, free, [2, ...shape]);
        yield { kernel: Kernel.reduce, op: call.op, axis: 0, x: both, y: both, out };
      }
    }
    return node(0, terms, result, 0);
  };
}

function splitWhole(call: Call, most: number): Calls {
  const { kernel, op, axis, x, y } = call;
  const inputs = y === x ? [x] : [x, y];
  const loop = mergeAxes(x.shape, inputs, !adds(call) || x.type < ElementType.float32);
  const terms = elementCount(loop.shape);
  const run = subtreeWithin(most);
  const reduce = (parts: Operand[], out: Operand): Call => {
    return { kernel, op, axis, x: parts[0], y: parts[parts.length - 1], out };
  };
  let gathered: Operand[] | undefined;

  // A run that starts or ends in the middle of a row is no box, so it is copied together first.
  function* gather(start: number, end: number, out: Operand): Calls {
    gathered ??= inputs.map((input) => scratchFor(input, run));
    for (let at = start; at < end; ) {
      const box = boxAt(loop, at, end - at);
      for (const [k, input] of inputs.entries()) {
        const part = partIn(box, k, input);
        const to = packed(gathered[k], at - start, box.shape);
        yield { kernel: Kernel.copy, op: 0, axis, x: part, y: part, out: to };
      }
      at += box.count;
    }
    const parts = gathered.map((scratch) => packed(scratch, 0, [end - start]));
    yield reduce(parts, out);
  }

  const tree = treeOf(call, terms, run, 1);
  return tree(call.out, (start, end, out) => {
    const box = boxAt(loop, start, end - start);
    if (box.count < end - start) return gather(start, end, out);
    const parts = inputs.map((input, k) => partIn(box, k, input));
    return [reduce(parts, out)];
  });
}

function* splitAlongAxis(call: Call, most: number): Calls {
  const { kernel, op, axis, x, out } = call;
  const terms = x.shape[axis];
  const step = x.byteStrides[axis];
  // The strides of an empty operand were never checked, and may lead anywhere.
  const others = x.byteStrides.filter((_, k) => k !== axis).map((stride) => (terms ? stride : 0));
  const loop = mergeAxes(out.shape, [new Part(x, x.byteOffset, out.shape, others), out], true);
  const results = elementCount(loop.shape);

  // Blocks are long in the direction in which memory is contiguous.
  const across = Math.abs(loop.strides[0][loop.shape.length - 1]) < Math.abs(step);
  const run = subtreeWithin(across ? most / results : most);
  const width = Math.min(results, Math.floor(most / Math.max(1, Math.min(terms, run))));
  const tree = treeOf(call, terms, run, width);
  for (let done = 0; done < results; ) {
    const box = boxAt(loop, done, width);
    const strides = [step, ...box.strides[0]];
    yield* tree(partIn(box, 1, out), (start, end, result) => {
      const part = new Part(x, box.offsets[0] + start * step, [end - start, ...box.shape], strides);
      return [{ kernel, op, axis: 0, x: part, y: part, out: result }];
    });
    done += box.count;
  }
}

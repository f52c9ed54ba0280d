import type { Operand } from './kernels.js';
import { INVALID, MAX_RANK, type Region, type Solver, type Verdict } from './solver.js';

/** The most numbers that one packed question takes: a work limit and two regions. */
export const QUESTION_LENGTH = 1 + 2 * (3 + 2 * MAX_RANK);

/**
 * A solver in compiled code. Reading JavaScript objects from there is slow, so it reads a question
 * from an array of numbers instead:
 *
 * ```text
 * maxWork, then for each region: byteOffset, itemsize, rank, ...shape, ...byteStrides
 * ```
 *
 * It must check those numbers itself. Whatever was not a number arrives as `NaN`.
 */
export interface PackedSolver {
  /** The array to write the next question to, of at least {@link QUESTION_LENGTH} numbers. */
  question(): Float64Array;
  /** Answers a question with two regions. */
  overlap(question: Float64Array): Verdict;
  /** Answers a question with one region. */
  selfOverlap(question: Float64Array): Verdict;
}

// A typed array would otherwise turn `'8'` into 8 and `null` into 0.
function numberOrNaN(value: unknown): number {
  return typeof value === 'number' ? value : Number.NaN;
}

/** Returns where the next region starts, or zero if this one does not have a region's form. */
function pack(region: Region, into: Float64Array, at: number): number {
  try {
    const { shape, byteStrides } = region;
    if (!Array.isArray(shape) || !Array.isArray(byteStrides)) return 0;
    const rank = shape.length;
    if (rank > MAX_RANK || byteStrides.length !== rank) return 0;
    into[at] = numberOrNaN(region.byteOffset);
    into[at + 1] = numberOrNaN(region.itemsize);
    into[at + 2] = rank;
    for (let axis = 0; axis < rank; axis++) {
      into[at + 3 + axis] = numberOrNaN(shape[axis]);
      into[at + 3 + rank + axis] = numberOrNaN(byteStrides[axis]);
    }
    return at + 3 + 2 * rank;
  } catch {
    return 0;
  }
}

/**
 * Gives a solver in compiled code the form that a backend needs.
 *
 * @example
 * ```text
 * const question = new Float64Array(QUESTION_LENGTH);
 * const solver = packingSolver({ ...addon, question: () => question });
 * ```
 */
export function packingSolver(packed: PackedSolver): Solver {
  const { question, overlap, selfOverlap } = packed;
  return {
    overlap(a, b, maxWork) {
      const numbers = question();
      numbers[0] = numberOrNaN(maxWork);
      const next = pack(a, numbers, 1);
      return next && pack(b, numbers, next) ? overlap(numbers) : INVALID;
    },
    selfOverlap(region, maxWork) {
      const numbers = question();
      numbers[0] = numberOrNaN(maxWork);
      return pack(region, numbers, 1) ? selfOverlap(numbers) : INVALID;
    },
  };
}

/** The most numbers that one packed kernel call takes: three codes and three operands. */
export const CALL_LENGTH = 3 + 3 * (5 + 2 * MAX_RANK);

function packOperand(operand: Operand, into: Float64Array, at: number): number {
  if (at === 0 || !operand) return 0;
  into[at] = numberOrNaN(operand.type);
  into[at + 1] = operand.swapped ? 1 : 0;
  return pack(operand, into, at + 2);
}

/**
 * Writes a kernel call, less its buffers, as the numbers that compiled code reads and must check:
 *
 * ```text
 * kernel, op, axis, then for out, x and y: type, swapped, byteOffset, itemsize, rank, ...shape, ...byteStrides
 * ```
 *
 * Returns how many numbers it wrote, or zero if an operand does not have an operand's form.
 *
 * @example
 * ```text
 * const length = packCall(numbers, Kernel.dot, 0, ALL_AXES, x, y, out);
 * ```
 */
export function packCall(
  into: Float64Array,
  kernel: number,
  op: number,
  axis: number,
  x: Operand,
  y: Operand,
  out: Operand,
): number {
  into[0] = kernel;
  into[1] = numberOrNaN(op);
  into[2] = numberOrNaN(axis);
  return packOperand(y, into, packOperand(x, into, packOperand(out, into, 3)));
}

/** The partial results of a reduction, for a tile of neighbouring results that advance together. */
import { ElementType, type Operand, ReduceOp } from '@arrayborrow/contract';
import { ACROSS, ALONG, ARRAYS, DOT, PLAIN_ARRAYS } from '../generated/loops.js';
import type { Elements, ElementsType, FoldLoop, UnaryLoop } from './loop.js';
import { type Arrays, move, scratch } from './memory.js';
import type { OperandBuffer } from './operand-buffer.js';

/** The terms in one block of a float sum, and the lanes that a block is spread over. */
export const BLOCK = 256;
const LANES = 16;

/** The most results in a tile. */
export const TILE = 256;

/** The tree over 2^53 terms has 45 levels, and the block in progress takes a row for each lane. */
const ROWS = 46 + LANES;

const memory = /* @__PURE__ */ scratch(ROWS * TILE * 8);

/** Stands for the dot product among the `ReduceOp` codes. */
export const PRODUCTS = -1;

/**
 * The results lie in rows of scratch memory. A float sum keeps a stack of rows, one for each unfinished
 * level of the contract's tree. Any other reduction gives the same in any order, and needs one row.
 */
export class Totals {
  /** The typed array as which the loops read the terms. */
  readonly termType: ElementsType;
  /** Whether terms must come in logical order, and runs of them in whole blocks. */
  readonly ordered: boolean;
  private readonly along: FoldLoop;
  private readonly across: UnaryLoop;
  private readonly memory: Arrays;
  private readonly rows: Elements;
  private readonly bytes: Uint8Array;
  private readonly size: number;
  private readonly adds: boolean;
  private width = 1;
  /** The rows on the stack. */
  private depth = 0;
  private blocks = 0;
  /** The terms taken so far; in an ordered sum, since the last whole block. */
  private terms = 0;

  constructor(op: ReduceOp | typeof PRODUCTS, x: Operand, out: Operand) {
    const arrays = op === ReduceOp.sum ? PLAIN_ARRAYS : ARRAYS;
    this.adds = op === ReduceOp.sum || op === PRODUCTS;
    this.termType = arrays[x.type];
    this.ordered = this.adds && x.type >= ElementType.float32;
    this.along = op === PRODUCTS ? DOT[x.type] : ALONG[op][x.type];
    this.across = ACROSS[op === PRODUCTS ? ReduceOp.sum : op][x.type];
    this.memory = memory();
    this.rows = this.memory.as(arrays[out.type]) as Elements;
    this.bytes = this.memory.as(Uint8Array) as Uint8Array;
    this.size = out.itemsize;
  }

  /** Starts `width` results afresh. */
  start(width: number): void {
    this.width = width;
    this.depth = 0;
    this.blocks = 0;
    this.terms = 0;
    this.clear(0);
  }

  /** Takes a run of `n` terms into a single result. */
  takeRun(n: number, x: OperandBuffer, y: OperandBuffer): void {
    if (!this.adds && this.terms === 0) this.seed(x);
    this.along(n, x.array, x.index, x.step, y.array, y.index, y.step, this.rows, this.depth);
    if (this.ordered) this.push();
    else this.terms += n;
  }

  /** Takes one term into each result. */
  takeRow(x: OperandBuffer): void {
    const { width, terms, ordered } = this;
    const row = ordered ? this.depth + (terms % LANES) : 0;
    if (ordered && terms < LANES) this.clear(row);
    if (!this.adds && terms === 0) this.seed(x);
    this.across(width, x.array, x.index, x.step, this.rows, row * width, 1);
    if (++this.terms === BLOCK && ordered) this.foldLanes();
  }

  /** Writes the results to `out`, from byte `at`. */
  finish(out: Operand, at: number, stride: number): void {
    if (this.ordered && this.terms > 0) this.foldLanes();
    while (this.depth > 1) this.addTopTwo();
    const { width, size } = this;
    move(width, size, Boolean(out.swapped), this.memory.data, 0, size, out.data, at, stride);
  }

  private clear(row: number): void {
    const bytes = this.width * this.size;
    this.bytes.fill(0, row * bytes, (row + 1) * bytes);
  }

  /** A minimum or maximum starts from its first term. */
  private seed({ array, index, step }: OperandBuffer): void {
    for (let k = 0; k < this.width; k++) this.rows[k] = array[index + k * step];
  }

  private addRow(from: number, to: number): void {
    const { rows, width } = this;
    this.across(width, rows, from * width, 1, rows, to * width, 1);
  }

  private addTopTwo(): void {
    this.depth--;
    this.addRow(this.depth, this.depth - 1);
  }

  /** Lanes that got no term would add +0, and are skipped. */
  private foldLanes(): void {
    for (let half = LANES / 2; half >= 1; half /= 2) {
      for (let lane = 0; lane < half && lane + half < this.terms; lane++) {
        this.addRow(this.depth + lane + half, this.depth + lane);
      }
    }
    this.terms = 0;
    this.push();
  }

  /** Enters the block whose sum lies just above the stack, and joins the subtrees it completes. */
  private push(): void {
    this.depth++;
    for (let count = ++this.blocks; count % 2 === 0; count /= 2) this.addTopTwo();
  }
}

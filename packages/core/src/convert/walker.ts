import { checkRank, sizeOf } from '../base/arguments.js';
import { DTypeError, LayoutError, LimitError } from '../base/errors.js';
import { show, showList } from '../base/text.js';
import type { DType } from '../dtype/index.js';
import { Cursor } from '../layout/cursor.js';
import { readElement } from '../layout/elements.js';
import { isAnyView } from '../memory/exchange.js';
import type { NdView } from '../view/nd-view.js';
import type { Caster } from './cast.js';
import { endsIn } from './expected.js';
import { hasAxes, viewIn, whileReading } from './inputs.js';
import { type Casting, casterOf } from './members.js';
import { Output } from './output.js';

/** A checked request to convert. */
export interface Conversion extends Casting {
  /** Never a sub-array. */
  readonly type: DType;
  /** The shape of the sub-array that was asked for, if one was. */
  readonly axes: readonly number[];
  readonly ndim: number | undefined;
  readonly limit: number;
}

/** The length of an axis whose first iterable has not ended yet. */
const UNKNOWN = -1;

/**
 * Copies nested input in one pass, since an iterator cannot be read twice. The first path to an
 * element settles the shape, and every other row is held to it.
 */
export class Walker {
  private readonly shape: number[] = [];
  /** The position being read, valid up to the current depth. */
  private readonly index: number[] = [];
  private readonly ancestors: unknown[] = [];
  private readonly output: Output;
  private readonly cast: Caster;
  private rank: number | undefined;
  /** How many iterables of unknown length are being read. */
  private streams = 0;
  private spent = 0;

  constructor(private readonly request: Conversion) {
    this.output = new Output(request.solver, request.type);
    this.cast = casterOf(request.type, undefined, request);
    this.rank = request.ndim;
  }

  copy(value: unknown): NdView {
    this.visit(value, 0);
    const { shape } = this;
    const { ndim, axes } = this.request;
    // Below an empty axis only a sub-array dtype can give the other lengths.
    const isOpen = shape.at(-1) === 0 && !endsIn(shape, axes);
    const rank = ndim ?? shape.length + (isOpen ? axes.length : 0);
    while (shape.length < rank) shape.push(axes.at(shape.length - rank) ?? 0);
    return this.output.finish(shape);
  }

  private at(depth: number): string {
    return depth ? `At ${showList(this.index.slice(0, depth))}` : 'At the top level';
  }

  private wrongRank(found: string, depth: number): LayoutError {
    const axes = (this.rank ?? 0) - depth;
    const expected = axes
      ? `${axes} ${depth ? 'more ' : ''}${axes > 1 ? 'axes' : 'axis'}`
      : 'an element';
    const cause = this.request.ndim === undefined ? 'earlier entries give rank' : 'ndim is';
    return new LayoutError(
      `${this.at(depth)}: expected ${expected}, because ${cause} ${this.rank}, but found ${found}.`,
    );
  }

  private ragged(found: number | string, axis: number, depth: number): LayoutError {
    return new LayoutError(
      `${this.at(depth)}: the input is ragged. Axis ${axis} has length ${this.shape[axis]} in earlier rows, but ${found} here.`,
    );
  }

  private setLength(axis: number, length: number, depth: number): void {
    if ((this.shape[axis] ?? UNKNOWN) === UNKNOWN) this.shape[axis] = length;
    else if (this.shape[axis] !== length) throw this.ragged(length, axis, depth);
  }

  /** Counts work that no length announced, and that no allocation would therefore bound. */
  private spend(entries: number, depth: number): void {
    this.spent += entries;
    if (this.spent <= this.request.limit) return;
    throw new LimitError(
      `${this.at(depth)}: the input passed the limit of ${this.request.limit} entries from iterables or empty rows. If it does end, raise the option 'limit'.`,
    );
  }

  private reserve(count: number): void {
    if (this.output.room >= count) return;
    this.output.grow(count, this.shape.includes(UNKNOWN) ? undefined : sizeOf(this.shape));
  }

  private located(error: unknown, depth: number): unknown {
    return error instanceof DTypeError
      ? new DTypeError(`${this.at(depth)}: ${error.message}`)
      : error;
  }

  private visit(value: unknown, depth: number): void {
    if (this.streams) this.spend(1, depth);
    const { type } = this.request;
    // Once the rank is known, an array of objects can hold arrays too.
    const isOpaque =
      type.kind === 'object' && depth === this.rank && !(depth === 0 && isAnyView(value));
    if (!isOpaque && hasAxes(value, type, depth === 0 || this.rank !== undefined)) {
      this.visitAxes(value, depth);
      return;
    }
    this.rank ??= depth;
    if (depth !== this.rank) throw this.wrongRank(show(value), depth);
    this.reserve(1);
    try {
      this.output.push(this.cast(value));
    } catch (error) {
      throw this.located(error, depth);
    }
  }

  private visitAxes(value: object, depth: number): void {
    const isArray = Array.isArray(value);
    const view = isArray ? undefined : viewIn(this.request.solver, value);
    if (view) {
      whileReading(value, view, this.request.label, () => this.visitView(view, depth));
      return;
    }
    if (this.ancestors.includes(value)) {
      throw new LayoutError(`${this.at(depth)}: the input contains itself. Remove the cycle.`);
    }
    if (depth === this.rank) throw this.wrongRank(isArray ? 'an array' : 'a sequence', depth);
    checkRank(depth + 1);
    this.ancestors.push(value);
    if (isArray || typeof Reflect.get(value, Symbol.iterator) !== 'function') {
      this.visitList(value as ArrayLike<unknown>, depth);
    } else {
      this.visitStream(value as Iterable<unknown>, depth);
    }
    this.ancestors.pop();
    if (this.shape[depth] === 0) {
      this.rank ??= depth + 1;
      if (!this.streams) this.spend(1, depth);
    }
  }

  private visitList(list: ArrayLike<unknown>, depth: number): void {
    const { length } = list;
    this.setLength(depth, length, depth);
    for (let at = 0; at < length; at++) {
      this.index[depth] = at;
      this.visit(list[at], depth + 1);
    }
  }

  private visitStream(stream: Iterable<unknown>, depth: number): void {
    this.shape[depth] ??= UNKNOWN;
    const expected = this.shape[depth];
    let length = 0;
    this.streams++;
    for (const value of stream) {
      if (length === expected) throw this.ragged('more', depth, depth);
      this.index[depth] = length++;
      this.visit(value, depth + 1);
    }
    this.streams--;
    this.setLength(depth, length, depth);
  }

  private visitView(view: NdView, depth: number): void {
    const { shape } = view.layout;
    const { type } = this.request;
    this.rank ??= depth + shape.length;
    checkRank(this.rank);
    if (this.rank !== depth + shape.length) throw this.wrongRank(`${view}`, depth);
    for (const [axis, length] of shape.entries()) this.setLength(depth + axis, length, depth);
    if (this.streams || !view.size) this.spend(view.size || 1, depth);
    this.reserve(view.size);
    if (type.kind !== 'object' && type.equals(view.dtype)) {
      this.output.pushBytes(view);
      return;
    }
    const cursor = new Cursor(view.layout);
    let done = 0;
    try {
      const cast = casterOf(type, view.dtype, this.request);
      for (; cursor.left > 0; done++) this.output.push(cast(readElement(view, cursor.next())));
    } catch (error) {
      for (let axis = shape.length - 1; axis >= 0; axis--) {
        this.index[depth + axis] = done % (shape[axis] || 1);
        done = Math.floor(done / (shape[axis] || 1));
      }
      throw this.located(error, this.rank);
    }
  }
}

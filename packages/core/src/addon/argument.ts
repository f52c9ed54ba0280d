/** Checks what was passed to an addon against the type of its parameter. */
import { DTypeError, LayoutError } from '../base/errors.js';
import { show } from '../base/text.js';
import type { DType } from '../dtype/index.js';
import { isAnyView } from '../memory/exchange.js';
import { ownerOf } from '../memory/source.js';
import type { BareViews } from '../view/bare-views.js';
import { NdView } from '../view/nd-view.js';
import { ANY_RANK } from './protocol.js';

/** The dtype of a Rust element type. */
export class ElementType {
  readonly dtype: DType;
  /** Comparing records takes time, and a caller tends to bring the same one again. */
  private lastEqual: DType;

  constructor(dtype: DType) {
    this.dtype = dtype;
    this.lastEqual = dtype;
  }

  equals(other: DType): boolean {
    if (other === this.lastEqual) return true;
    if (!this.dtype.equals(other)) return false;
    this.lastEqual = other;
    return true;
  }
}

export function hasRank(view: NdView, rank: number): boolean {
  return rank === ANY_RANK || view.ndim === rank;
}

/** The first thing in which two records differ. Their short forms may read the same. */
function recordDifference(wanted: DType, given: DType, path: string): string {
  const [ours, theirs] = [wanted.fields ?? [], given.fields ?? []];
  for (const [at, { name, offset, dtype }] of ours.entries()) {
    const field = `field ${show(path + name)}`;
    const other = theirs[at];
    if (other?.name !== name) {
      return `${field} is ${theirs.some((each) => each.name === name) ? 'out of order' : 'missing'}`;
    }
    if (dtype.base.fields && other.dtype.base.fields && !dtype.base.equals(other.dtype.base)) {
      return recordDifference(dtype.base, other.dtype.base, `${path}${name}.`);
    }
    if (!dtype.equals(other.dtype)) return `${field} is ${other.dtype}, not ${dtype}`;
    if (other.offset !== offset) return `${field} starts at byte ${other.offset}, not ${offset}`;
  }
  if (theirs.length > ours.length) return `field ${show(path + theirs[ours.length].name)} is extra`;
  const record = path ? `field ${show(path.slice(0, -1))}` : 'each record';
  return `${record} takes ${given.itemsize} bytes, not ${wanted.itemsize}`;
}

function wrongDType(wanted: DType, view: NdView): DTypeError {
  const given = view.dtype;
  if (wanted.fields && given.fields) {
    return new DTypeError(
      `The addon takes ${wanted}, but in the records it was given ${recordDifference(wanted, given, '')}. List the fields as the Rust struct does, in record({ ... }, { align: true }).`,
    );
  }
  const order = given.name === wanted.name ? ", which is not in this machine's byte order" : '';
  return new DTypeError(
    `The addon takes ${wanted}, but was given ${view}${order}. Convert it with array(value, { dtype }).`,
  );
}

/** Whether a value is a view of another copy of the package, or a source other than a plain array. */
function isViewable(value: unknown): boolean {
  try {
    return isAnyView(value) || !Array.isArray(ownerOf(value));
  } catch {
    return false;
  }
}

/** The view that `value` is or covers, if it has the dtype and the rank. */
export function viewFor(bare: BareViews, value: unknown, type: ElementType, rank: number): NdView {
  const known = value instanceof NdView ? value : bare.known(value);
  if (known === undefined && !isViewable(value)) {
    throw new DTypeError(
      `The addon takes a view, a typed array or a guard of ${type.dtype}, but was given ${show(value)}. Use array() to copy other values into memory.`,
    );
  }
  const view = known ?? bare.of(value);
  if (!type.equals(view.dtype)) throw wrongDType(type.dtype, view);
  if (hasRank(view, rank)) return view;
  throw new LayoutError(
    `The addon takes an array of rank ${rank}, but was given ${view}. Reshape or slice it, or give view() a shape.`,
  );
}

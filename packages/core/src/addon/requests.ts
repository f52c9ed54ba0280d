/** What addons and WebAssembly modules both ask of core. */
import type { Region, Solver } from '@arrayborrow/contract';
import { DetachedBufferError, LayoutError, LimitError } from '../base/errors.js';
import { bindArray } from '../convert/convert.js';
import { viewIn } from '../convert/inputs.js';
import { dtype } from '../dtype/index.js';
import { isAnyGuard } from '../memory/exchange.js';
import { createZeros } from '../view/allocate.js';
import { bareViewsFor } from '../view/bare-views.js';
import { NdView } from '../view/nd-view.js';
import { createView } from '../view/view.js';
import { ElementType, hasRank, viewFor } from './argument.js';
import { namedInConversion, openBorrow } from './borrows.js';
import { type AddonInterface, ANY_RANK } from './protocol.js';

const ERRORS = {
  ERR_LAYOUT: LayoutError,
  ERR_LIMIT: LimitError,
  ERR_BUFFER_DETACHED: DetachedBufferError,
};

/** Writes a layout as the interface's `layout` holds it. */
export function pack(
  { byteOffset, shape, byteStrides }: Region,
  numbers: Float64Array,
  at = 0,
): void {
  const rank = shape.length;
  numbers[at] = byteOffset;
  numbers[at + 1] = rank;
  for (let axis = 0; axis < rank; axis++) {
    numbers[at + 2 + axis] = shape[axis];
    numbers[at + 2 + rank + axis] = byteStrides[axis];
  }
}

function unpack(numbers: Float64Array): Omit<Region, 'itemsize'> {
  const rank = numbers[1];
  const [shape, byteStrides]: number[][] = [[], []];
  for (let axis = 0; axis < rank; axis++) {
    shape.push(numbers[2 + axis]);
    byteStrides.push(numbers[2 + rank + axis]);
  }
  return { byteOffset: numbers[0], shape, byteStrides };
}

function convert(
  solver: Solver,
  value: unknown,
  type: ElementType,
  rank: number,
  copy: boolean,
): unknown {
  const view = copy ? undefined : viewIn(solver, value);
  if (view && type.equals(view.dtype) && hasRank(view, rank)) {
    return isAnyGuard(value) ? value : view;
  }
  const ndim = rank === ANY_RANK ? undefined : rank;
  return bindArray(solver)(value, { dtype: type.dtype, ndim });
}

/** As the members of the interface, but `borrow` leaves no layout and `view` is given one. */
export interface Requests
  extends Pick<AddonInterface, 'dtype' | 'borrow' | 'convert' | 'allocate' | 'fail'> {
  view(buffer: ArrayBuffer, dtype: number, layout: Float64Array): unknown;
}

export function createRequests(solver: Solver): Requests {
  const types: ElementType[] = [];
  const bare = bareViewsFor(solver);
  return {
    dtype: (json) => types.push(new ElementType(dtype(JSON.parse(json)))) - 1,
    borrow(value, type, rank, write, position = 0) {
      // Asking a view for a member that it lacks is slow.
      const guard = !(value instanceof NdView) && isAnyGuard(value) ? value : undefined;
      const view = viewFor(bare, guard ? guard.view : value, types[type], rank);
      return openBorrow(view, guard, write, position);
    },
    convert(value, type, rank, copy, position = 0) {
      try {
        return convert(solver, value, types[type], rank, copy);
      } catch (error) {
        throw namedInConversion(error, position);
      }
    },
    allocate: (byteLength) =>
      createZeros(solver, byteLength, { dtype: 'uint8' }).layout.memory.buffer as ArrayBuffer,
    view: (buffer, type, layout) =>
      createView(solver, buffer, { dtype: types[type].dtype, ...unpack(layout) }),
    fail(code, message) {
      throw new ERRORS[code](message);
    },
  };
}

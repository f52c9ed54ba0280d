/** Only the build's entry points for Node, Bun and Deno import this, so no browser bundle has it. */
import type { Region, Solver } from '@arrayborrow/contract';
import { DetachedBufferError, LayoutError, LimitError } from '../base/errors.js';
import { warn } from '../base/host.js';
import { bindArray } from '../convert/convert.js';
import { viewIn } from '../convert/inputs.js';
import { dtype } from '../dtype/index.js';
import { isAnyGuard } from '../memory/exchange.js';
import { createZeros } from '../view/allocate.js';
import { createView } from '../view/view.js';
import { ElementType, hasRank, viewFor } from './argument.js';
import { closeBorrow, isShared, locateBorrow, memoryOfBorrow, openBorrow } from './borrows.js';
import { ADDON_VERSION, type AddonInterface, ANY_RANK } from './protocol.js';

/** It follows an offset, a rank, and a length and a stride for each of 64 axes. */
const SHARED = 2 + 2 * 64;

const ERRORS = {
  ERR_LAYOUT: LayoutError,
  ERR_LIMIT: LimitError,
  ERR_BUFFER_DETACHED: DetachedBufferError,
};

function pack({ byteOffset, shape, byteStrides }: Region, numbers: Float64Array): void {
  const rank = shape.length;
  numbers[0] = byteOffset;
  numbers[1] = rank;
  for (let axis = 0; axis < rank; axis++) {
    numbers[2 + axis] = shape[axis];
    numbers[2 + rank + axis] = byteStrides[axis];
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

function createInterface(solver: Solver): AddonInterface {
  const numbers = new Float64Array(SHARED + 1);
  const types: ElementType[] = [];
  const array = bindArray(solver);
  return {
    version: ADDON_VERSION,
    layout: numbers.buffer,
    dtype: (json) => types.push(new ElementType(dtype(JSON.parse(json)))) - 1,
    borrow(value, type, rank, write) {
      const guard = isAnyGuard(value) ? value : undefined;
      const view = viewFor(solver, guard ? guard.view : value, types[type], rank);
      const shared = isShared(view.layout.memory.buffer);
      const handle = openBorrow(view, guard, write);
      // Last of all, since a tracing listener may have called an addon in the meantime.
      pack(view.layout, numbers);
      numbers[SHARED] = shared ? 1 : 0;
      return handle;
    },
    memory: memoryOfBorrow,
    locate: locateBorrow,
    release: closeBorrow,
    convert(value, type, rank, copy) {
      const view = copy ? undefined : viewIn(solver, value);
      if (view && types[type].equals(view.dtype) && hasRank(view, rank)) {
        return isAnyGuard(value) ? value : view;
      }
      return array(value, { dtype: types[type].dtype, ndim: rank === ANY_RANK ? undefined : rank });
    },
    allocate: (byteLength) =>
      createZeros(solver, byteLength, { dtype: 'uint8' }).layout.memory.buffer as ArrayBuffer,
    view: (buffer, type) =>
      createView(solver, buffer, { dtype: types[type].dtype, ...unpack(numbers) }),
    fail(code, message) {
      throw new ERRORS[code](message);
    },
    warn,
  };
}

/** Offers addons this copy's interface, unless another copy has offered one as new. */
export function installAddonInterface(solver: Solver): void {
  const key = Symbol.for('arrayborrow.addon');
  const present: AddonInterface | undefined = Reflect.get(globalThis, key);
  if (present && present.version >= ADDON_VERSION) return;
  // An addon keeps the interface it first found. Any two agree, because they share the ledger.
  const value = Object.freeze(createInterface(solver));
  Object.defineProperty(globalThis, key, { value, configurable: true });
}

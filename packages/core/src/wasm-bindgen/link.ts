/** What one instance of a WebAssembly module asks of core. The crate's `wasm/link.rs` is the other side. */
import type { Solver } from '@arrayborrow/contract';
import { beginWriting, borrowAt, closeBorrow } from '../addon/borrows.js';
import { type BorrowHandle, type DTypeHandle, LAYOUT_LENGTH } from '../addon/protocol.js';
import { createRequests, pack, type Requests } from '../addon/requests.js';
import { viewIn } from '../convert/inputs.js';
import type { WasmMemory } from '../ledger/protocol.js';
import { isAnyGuard } from '../memory/exchange.js';
import { memoryOf } from '../memory/memory.js';
import { copyCompactly } from './compact-copy.js';
import type { HeapExports } from './parameters.js';

/** An address in the module's memory. */
type Address = number;

/** Offsets are counted from a multiple of this, which keeps them aligned and small enough for 32 bits. */
const PAGE = 65_536;

/** The origin of an array that the module must copy. */
const ELSEWHERE = -1;

/** A layout is as in the addon interface. This interface is append-only too. */
export interface Link extends Pick<Requests, 'dtype' | 'convert' | 'fail'> {
  /** Leaves the view's layout at `to`, and after it the address that the layout's offset counts from. */
  borrow(
    value: unknown,
    dtype: DTypeHandle,
    rank: number,
    write: boolean,
    position: number,
    to: Address,
  ): BorrowHandle;
  /** Leaves the layout of a value that was refused. Throws if it has none. */
  describe(value: unknown, to: Address): void;
  /** Throws if an array that must be copied is gone. `writing` ends the leases on the borrowed bytes. */
  open(borrow: BorrowHandle, writing: boolean): void;
  copyIn(borrow: BorrowHandle, to: Address): void;
  copyBack(borrow: BorrowHandle, from: Address): void;
  release(borrow: BorrowHandle): void;
  /** A view of a copy of `length` bytes of the module's memory. */
  result(dtype: DTypeHandle, layout: Address, bytes: Address, length: number): unknown;
  /** Calls `work`, so that the module can catch a trap in it. */
  run(work: () => void): void;
  heap(malloc: HeapExports['malloc'], free: HeapExports['free']): HeapExports;
}

export function createLink(solver: Solver, wasm: WasmMemory): Link {
  const requests = createRequests(solver);
  // From now on the ledger knows each buffer that growth gives this memory.
  const own = memoryOf(wasm);
  let doubles: Float64Array = new Float64Array(0);

  /** The module's memory, as far as a description at `address` at least. Growth empties the old array. */
  function doublesReaching(address: Address): Float64Array {
    if (doubles.length <= address / 8 + LAYOUT_LENGTH) doubles = new Float64Array(wasm.buffer);
    return doubles;
  }

  function copy(handle: BorrowHandle, address: Address, direction: 'in' | 'back'): void {
    const { layout } = borrowAt(handle).view;
    layout.memory.require(layout.end);
    copyCompactly(layout, { buffer: wasm.buffer, address }, direction);
  }

  /** Rust has no reference to address 0, so an array that starts there is copied. */
  function isInPlace(handle: BorrowHandle): boolean {
    const { memory, start } = borrowAt(handle).view.layout;
    return memory.aliases(own) && start > 0;
  }

  return {
    ...requests,
    borrow(value, type, rank, write, position, to) {
      const handle = requests.borrow(value, type, rank, write, position);
      const { layout } = borrowAt(handle).view;
      const origin = layout.start - (layout.start % PAGE);
      const [numbers, at] = [doublesReaching(to), to / 8];
      pack(layout, numbers, at);
      numbers[at] -= origin;
      numbers[at + LAYOUT_LENGTH] = isInPlace(handle) ? origin : ELSEWHERE;
      return handle;
    },
    describe(value, to) {
      const view = viewIn(solver, isAnyGuard(value) ? value.view : value);
      if (!view) requests.fail('ERR_LAYOUT', 'The value is not an array.');
      else pack(view.layout, doublesReaching(to), to / 8);
    },
    open(handle, writing) {
      const borrow = borrowAt(handle);
      const { memory, end } = borrow.view.layout;
      // Growth detaches a typed array over the module's memory, but its bytes stay where they are.
      if (!isInPlace(handle)) memory.require(end);
      if (writing) beginWriting(borrow);
    },
    copyIn: (handle, to) => copy(handle, to, 'in'),
    copyBack: (handle, from) => copy(handle, from, 'back'),
    release: closeBorrow,
    result(type, layout, bytes, length) {
      const buffer = requests.allocate(length);
      if (length > 0) new Uint8Array(buffer).set(new Uint8Array(wasm.buffer, bytes, length));
      return requests.view(buffer, type, doublesReaching(layout).subarray(layout / 8));
    },
    run: (work) => work(),
    heap: (malloc, free) => ({ memory: wasm, malloc, free }),
  };
}

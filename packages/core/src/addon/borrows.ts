/** The borrows that addons hold. Native code knows each by its place in one table. */
import { beginWrite, claim, type OwnClaim, releaseClaim } from '../borrow/claims.js';
import { type Mode, READ, WRITE } from '../ledger/protocol.js';
import { type AnyGuard, LEND } from '../memory/exchange.js';
import type { NdView } from '../view/nd-view.js';
import type { BorrowHandle } from './protocol.js';
import { enterAt } from './shared-aliases.js';

const LABEL = 'addon';

interface AddonBorrow {
  readonly view: NdView;
  /** A claim of the borrow's own, or the function that gives a guard its borrow back. */
  readonly held: OwnClaim | (() => void);
  readonly mode: Mode;
  /** Undoes {@link locateBorrow}. */
  leave: (() => void) | undefined;
}

/** It also keeps the memory of each borrow from being collected. */
const table: (AddonBorrow | undefined)[] = [];
const vacant: BorrowHandle[] = [];

const sharedData = /* @__PURE__ */ new WeakMap<ArrayBufferLike, DataView>();

export function openBorrow(
  view: NdView,
  guard: AnyGuard | undefined,
  write: boolean,
): BorrowHandle {
  const mode = write ? WRITE : READ;
  const held = guard ? guard[LEND](write, LABEL) : claim(view, mode, LABEL);
  const handle = vacant.pop() ?? table.length;
  table[handle] = { view, held, mode, leave: undefined };
  return handle;
}

export function locateBorrow(handle: BorrowHandle, address: bigint): void {
  const borrow = table[handle] as AddonBorrow;
  const { view, mode } = borrow;
  const entry = { footprint: view.layout, mode, label: LABEL, place: undefined };
  borrow.leave = enterAt(address, view, entry);
}

export function closeBorrow(handle: BorrowHandle): void {
  const borrow = table[handle];
  if (borrow === undefined) return;
  borrow.leave?.();
  if (typeof borrow.held === 'function') borrow.held();
  else releaseClaim(borrow.held);
  table[handle] = undefined;
  vacant.push(handle);
}

export function isShared(buffer: ArrayBufferLike): boolean {
  return buffer[Symbol.toStringTag] !== 'ArrayBuffer';
}

/** Node-API reaches shared memory only through a view, and cannot measure one that tracks growth. */
function dataOf(buffer: ArrayBufferLike, end: number): DataView {
  let data = sharedData.get(buffer);
  if (data === undefined || data.byteLength < end) {
    data = new DataView(buffer, 0, buffer.byteLength);
    sharedData.set(buffer, data);
  }
  return data;
}

export function memoryOfBorrow(handle: BorrowHandle, writing: boolean): ArrayBuffer | DataView {
  const { view, held } = table[handle] as AddonBorrow;
  const { memory, end } = view.layout;
  memory.require(end);
  // Leases last until now, so that a call whose later argument is refused leaves them as they were.
  if (writing && typeof held !== 'function') beginWrite(view, held);
  const { buffer } = memory;
  return isShared(buffer) ? dataOf(buffer, end) : (buffer as ArrayBuffer);
}

/** The borrows that addons hold. Native code knows each by its place in one table. */
import { beginWrite, claim, type OwnClaim, releaseClaim } from '../borrow/claims.js';
import { type Mode, READ, WRITE } from '../ledger/protocol.js';
import { type AnyGuard, LEND } from '../view/exchange.js';
import type { NdView } from '../view/nd-view.js';
import type { LoanHandle } from './protocol.js';
import { enterAt } from './twins.js';

const LABEL = 'addon';

interface Loan {
  readonly view: NdView;
  /** A claim of the loan's own, or the function that gives a guard its borrow back. */
  readonly held: OwnClaim | (() => void);
  readonly mode: Mode;
  /** Undoes {@link locateLoan}. */
  leave: (() => void) | undefined;
}

/** It also keeps the memory of each loan from being collected. */
const table: (Loan | undefined)[] = [];
const vacant: LoanHandle[] = [];

const sharedData = /* @__PURE__ */ new WeakMap<ArrayBufferLike, DataView>();

export function openLoan(view: NdView, guard: AnyGuard | undefined, write: boolean): LoanHandle {
  const mode = write ? WRITE : READ;
  const held = guard ? guard[LEND](write, LABEL) : claim(view, mode, LABEL);
  const handle = vacant.pop() ?? table.length;
  table[handle] = { view, held, mode, leave: undefined };
  return handle;
}

export function locateLoan(handle: LoanHandle, address: bigint): void {
  const loan = table[handle] as Loan;
  const { view, mode } = loan;
  const entry = { footprint: view.layout, mode, label: LABEL, place: undefined };
  loan.leave = enterAt(address, view, entry);
}

export function closeLoan(handle: LoanHandle): void {
  const loan = table[handle];
  if (loan === undefined) return;
  loan.leave?.();
  if (typeof loan.held === 'function') loan.held();
  else releaseClaim(loan.held);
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

export function memoryOfLoan(handle: LoanHandle, writing: boolean): ArrayBuffer | DataView {
  const { view, held } = table[handle] as Loan;
  const { memory, end } = view.layout;
  memory.require(end);
  // Leases last until now, so that a call whose later argument is refused leaves them as they were.
  if (writing && typeof held !== 'function') beginWrite(view, held);
  const { buffer } = memory;
  return isShared(buffer) ? dataOf(buffer, end) : (buffer as ArrayBuffer);
}

import type { BorrowInfo } from '../base/borrow-info.js';
import { showList } from '../base/text.js';
import { type Claim, LEASE, READ, WRITE } from './protocol.js';

/** A copy of what a claim says, safe to hand to users. */
export function infoOf({ footprint, mode, label, thread, stack }: Claim): BorrowInfo {
  const { byteOffset, shape, byteStrides, itemsize } = footprint;
  return {
    mode: mode === WRITE ? 'readwrite' : 'readonly',
    label,
    byteOffset,
    shape: [...shape],
    byteStrides: [...byteStrides],
    itemsize,
    ...(thread !== undefined && { thread }),
    ...(stack !== undefined && { stack }),
  };
}

/** Whether a claim is a borrow, as leases and frozen bytes are not. */
export function isBorrow({ mode }: Claim): boolean {
  return mode === READ || mode === WRITE;
}

/** Such as `write borrow "red"`. */
export function nameOf({ mode, label, thread }: Claim): string {
  const kind = mode === WRITE ? 'write borrow' : mode === LEASE ? 'lease' : 'read borrow';
  return `${kind}${label === undefined ? '' : ` ${JSON.stringify(label)}`}${thread === undefined ? '' : ` of thread ${thread}`}`;
}

/** The name and the layout of a claim, and where it was made if that is known. */
export function describe(claim: Claim): string {
  const { byteOffset, shape, byteStrides, itemsize } = claim.footprint;
  const stack = claim.stack ? `\n${claim.stack}` : '';
  return `${nameOf(claim)}, shape ${showList(shape)}, strides ${showList(byteStrides)}, offset ${byteOffset}, ${itemsize}-byte items${stack}`;
}

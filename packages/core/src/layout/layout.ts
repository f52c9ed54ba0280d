import type { Footprint } from '../ledger/protocol.js';
import type { Memory } from '../memory/memory.js';

/** Which bytes of which memory a view covers. */
export interface Layout extends Footprint {
  readonly memory: Memory;
}

/** The view may not be written. */
export const READ_ONLY = 0;
/** The view may be written unless it overlaps itself, which nobody has asked yet. */
export const UNCHECKED = 1;
/** The view may be written, and no two of its elements share a byte. */
export const DISTINCT = 2;

export type Writability = typeof READ_ONLY | typeof UNCHECKED | typeof DISTINCT;

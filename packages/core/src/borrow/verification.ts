import { BypassError, DetachedBufferError } from '../base/errors.js';
import { describe, infoOf, nameOf } from '../ledger/info.js';
import { WRITE } from '../ledger/protocol.js';
import { differsFrom, snapshot } from './checksum.js';
import type { OwnClaim } from './claims.js';

/** What a verified borrow knew of its memory when it began. */
export class Verification {
  private readonly claim: OwnClaim;
  private readonly length: number;
  /** What a read must go on finding. A guard that was taken over has it from the one that was handed over. */
  contents: readonly unknown[] | undefined;
  /** The buffer of the first array that the guard handed out. Growth detaches it before any later one. */
  private handedOut: ArrayBufferLike | undefined;

  /** `before` is that of the guard which this borrow replaces, whose arrays may still be in use. */
  constructor(claim: OwnClaim, before?: Verification) {
    this.claim = claim;
    this.length = claim.footprint.memory.measure();
    this.contents = claim.mode === WRITE ? undefined : snapshot(claim.footprint);
    this.handedOut = before?.handedOut;
  }

  handOut(array: ArrayBufferView): void {
    if (array.byteLength > 0) this.handedOut ??= array.buffer;
  }

  /** Throws if anything went around the borrow. */
  check(): void {
    const { claim } = this;
    const loss = this.loss();
    if (loss !== undefined) {
      throw new DetachedBufferError(
        `During the ${nameOf(claim)}, ${loss}\n  held: ${describe(claim)}`,
      );
    }
    if (this.contents && differsFrom(claim.footprint, this.contents)) {
      throw new BypassError(
        `Bytes changed during the ${nameOf(claim)}, so something wrote to them without borrowing.\n  held: ${describe(claim)}\nMake that code borrow, for example with checked(), or copy the bytes before it runs.`,
        infoOf(claim),
      );
    }
  }

  private loss(): string | undefined {
    const { memory } = this.claim.footprint;
    let length: number;
    try {
      length = memory.measure();
    } catch (error) {
      if (!(error instanceof DetachedBufferError)) throw error;
      return 'its buffer was transferred, or lost to the growth of a WebAssembly memory. Use transfer() or wasmHeap(), which respect borrows.';
    }
    if (length < this.length) {
      return `its ${memory.items ? 'array' : 'buffer'} shrank from ${this.length} to ${length} bytes. Shrink it only once the borrow has ended.`;
    }
    if (this.handedOut?.byteLength !== 0) return undefined;
    return 'its WebAssembly memory grew, which emptied an array from typedArray() or raw(). Copy the bytes for code that keeps them, or let the memory grow first.';
  }
}

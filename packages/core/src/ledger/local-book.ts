import { DISJOINT, type Solver } from '@arrayborrow/contract';
import { ClaimIndex } from './claim-index.js';
import { LocalLine } from './local-line.js';
import {
  type Book,
  type Claim,
  type Footprint,
  FROZEN,
  LEASE,
  type Mode,
  READ,
  type Refusal,
  WRITE,
} from './protocol.js';
import { sharedByte } from './shared-byte.js';

const MAX_RECENT = 8;

/**
 * The claims on an allocation that one thread has to itself.
 *
 * Most borrows end soon after they begin, so the newest few wait in a plain list and only those that
 * pile up pay for a place in an index. A claim's `place` is this book while it is in that list, a
 * tree node while it is indexed, and `undefined` once it has ended.
 */
export class LocalBook implements Book {
  private readonly recent: Claim[] = [];
  /** By mode, so that a reader never looks at other readers. */
  private indexes: Partial<Record<Mode, ClaimIndex>> | undefined = undefined;
  private refused: Refusal | undefined = undefined;
  private queue: LocalLine | undefined = undefined;

  get line(): LocalLine {
    this.queue ??= new LocalLine();
    return this.queue;
  }

  acquire<F extends Footprint>(
    footprint: F,
    mode: Mode,
    label: string | undefined,
    solver: Solver,
  ): Claim<F> | undefined {
    if (this.recent.length > 0 || this.indexes !== undefined) {
      this.refused = this.obstacle(footprint, mode, solver);
      if (this.refused !== undefined) return undefined;
    }
    return this.derive(footprint, mode, label);
  }

  refusal(): Refusal {
    return this.refused as Refusal;
  }

  derive<F extends Footprint>(footprint: F, mode: Mode, label: string | undefined): Claim<F> {
    const claim: Claim<F> = { footprint, mode, label, place: this };
    if (mode === LEASE || mode === FROZEN) {
      this.index(claim);
      if (mode === FROZEN) this.queue?.wakeAll();
    } else {
      if (this.recent.length === MAX_RECENT) this.indexRecent();
      this.recent.push(claim);
    }
    return claim;
  }

  beginWrite({ footprint }: Claim, solver: Solver): void {
    const leases = this.indexes?.[LEASE];
    if (leases === undefined) return;
    for (let hit = leases.find(footprint, solver); hit; hit = leases.find(footprint, solver)) {
      this.release(hit.held);
    }
  }

  release(claim: Claim): void {
    if (claim.place === this) {
      const { recent } = this;
      // Close the gap by hand: `splice` would allocate.
      let last = recent.pop() as Claim;
      for (let i = recent.length - 1; last !== claim; i--) {
        const next = recent[i];
        recent[i] = last;
        last = next;
      }
    } else if (claim.place !== undefined) {
      this.indexes?.[claim.mode]?.remove(claim);
    }
    claim.place = undefined;
    this.queue?.ended(claim);
  }

  holds(claim: Claim): boolean {
    return claim.place !== undefined;
  }

  list(): Claim[] {
    return Object.values(this.indexes ?? {})
      .flatMap((index) => index.claims())
      .concat(this.recent);
  }

  obstacle(asked: Footprint, mode: Mode, solver: Solver): Refusal | undefined {
    const writing = mode === WRITE;
    const { indexes, recent } = this;
    if (indexes !== undefined) {
      // Frozen bytes come first: unlike a conflict, that refusal will never lift.
      const found =
        (writing ? indexes[FROZEN]?.find(asked, solver) : undefined) ??
        indexes[WRITE]?.find(asked, solver) ??
        (writing ? indexes[READ]?.find(asked, solver) : undefined);
      if (found !== undefined) return found;
    }
    for (let i = 0; i < recent.length; i++) {
      const held = recent[i];
      if (!writing && held.mode !== WRITE) continue;
      const verdict = sharedByte(asked, held.footprint, solver);
      if (verdict !== DISJOINT) return { held, verdict };
    }
    return undefined;
  }

  private indexRecent(): void {
    for (const claim of this.recent.splice(0)) this.index(claim);
  }

  private index(claim: Claim): void {
    this.indexes ??= {};
    const index = this.indexes[claim.mode] ?? new ClaimIndex();
    this.indexes[claim.mode] = index;
    index.insert(claim);
  }
}

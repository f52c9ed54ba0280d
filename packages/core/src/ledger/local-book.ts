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
import type { Choice } from './search.js';
import { sharedByte } from './shared-byte.js';

const MAX_RECENT = 8;
const AT_RANDOM: Choice = { atRandom: true };

/**
 * The claims on an allocation that one thread has to itself.
 *
 * Most borrows end soon after they begin, so the newest few wait in a field and a plain list, and only
 * those that pile up pay for a place in an index. A claim's `place` is this book while it is one of
 * those few, a tree node while it is indexed, and `undefined` once it has ended.
 *
 * `acquireAlone`, `beginWrite` and `release` hold only the common case, so that engines inline them.
 */
export class LocalBook implements Book {
  /** The oldest of the newest few. It is mostly the only one. */
  private first: Claim | undefined = undefined;
  private readonly recent: Claim[] = [];
  /** Whether `recent` or `indexes` has anything in it. */
  private crowded = false;
  /** By mode, so that a reader never looks at other readers. They are dropped once all are empty. */
  private indexes: Partial<Record<Mode, ClaimIndex>> | undefined = undefined;
  /** How many claims are in `indexes`. */
  private indexed = 0;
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
    if (this.first !== undefined || this.crowded) {
      this.refused = this.find(footprint, mode, solver, undefined);
      if (this.refused !== undefined) return undefined;
    }
    return this.derive(footprint, mode, label);
  }

  acquireAlone<F extends Footprint>(
    footprint: F,
    mode: Mode,
    label: string | undefined,
  ): Claim<F> | undefined {
    if (this.first !== undefined || this.crowded === true) return undefined;
    const claim: Claim<F> = { footprint, mode, label, place: this };
    this.first = claim;
    return claim;
  }

  refusal(): Refusal {
    return this.refused as Refusal;
  }

  derive<F extends Footprint>(footprint: F, mode: Mode, label: string | undefined): Claim<F> {
    const claim: Claim<F> = { footprint, mode, label, place: this };
    if (mode === LEASE || mode === FROZEN) {
      this.index(claim);
      if (mode === FROZEN) this.queue?.wakeOn(footprint, true);
    } else if (this.first === undefined && this.recent.length === 0) {
      this.first = claim;
    } else {
      if (this.recent.length === MAX_RECENT) this.indexRecent();
      this.recent[this.recent.length] = claim;
      this.crowded = true;
    }
    return claim;
  }

  beginWrite(claim: Claim, solver: Solver): void {
    if (this.indexes !== undefined) this.endLeases(claim.footprint, solver);
  }

  release(claim: Claim): void {
    if (claim === this.first) this.first = undefined;
    else this.remove(claim);
    claim.place = undefined;
    if (this.queue !== undefined) this.queue.ended(claim);
  }

  holds(claim: Claim): boolean {
    return claim.place !== undefined;
  }

  list(): Claim[] {
    return Object.values(this.indexes ?? {})
      .flatMap((index) => index.claims())
      .concat(this.first ?? [], this.recent);
  }

  anyBorrow(): Claim | undefined {
    const { indexes } = this;
    return indexes?.[READ]?.any() ?? indexes?.[WRITE]?.any() ?? this.first ?? this.recent[0];
  }

  obstacle(asked: Footprint, mode: Mode, solver: Solver): Refusal | undefined {
    return this.find(asked, mode, solver, AT_RANDOM);
  }

  private find(
    asked: Footprint,
    mode: Mode,
    solver: Solver,
    choice: Choice | undefined,
  ): Refusal | undefined {
    const writing = mode === WRITE;
    const { indexes, first, recent } = this;
    if (indexes !== undefined) {
      // Frozen bytes come first: unlike a conflict, that refusal will never lift.
      const found =
        (writing ? indexes[FROZEN]?.find(asked, solver) : undefined) ??
        indexes[WRITE]?.find(asked, solver, choice) ??
        (writing ? indexes[READ]?.find(asked, solver, choice) : undefined);
      if (found !== undefined) return found;
    }
    for (let i = first === undefined ? 0 : -1; i < recent.length; i++) {
      const held = i < 0 ? (first as Claim) : recent[i];
      if (!writing && held.mode !== WRITE) continue;
      const verdict = sharedByte(asked, held.footprint, solver);
      if (verdict !== DISJOINT) return { held, verdict };
    }
    return undefined;
  }

  private endLeases(written: Footprint, solver: Solver): void {
    const leases = this.indexes?.[LEASE];
    if (leases === undefined) return;
    for (const lease of leases.findAll(written, solver)) this.release(lease);
  }

  private remove(claim: Claim): void {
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
      if (--this.indexed === 0) this.indexes = undefined;
    }
    this.crowded = this.recent.length > 0 || this.indexes !== undefined;
  }

  private indexRecent(): void {
    const { first, recent } = this;
    try {
      if (first !== undefined) this.index(first);
      for (const claim of recent) this.index(claim);
    } finally {
      // If the stack ran out on the way, those that were not reached stay where `remove` looks for them.
      if (first?.place !== this) this.first = undefined;
      let kept = 0;
      for (let i = 0; i < recent.length; i++)
        if (recent[i].place === this) recent[kept++] = recent[i];
      recent.length = kept;
    }
  }

  private index(claim: Claim): void {
    this.crowded = true;
    this.indexed++;
    this.indexes ??= {};
    const index = this.indexes[claim.mode] ?? new ClaimIndex();
    this.indexes[claim.mode] = index;
    index.insert(claim);
  }
}

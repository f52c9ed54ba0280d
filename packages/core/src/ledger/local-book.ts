import { DISJOINT, type Solver } from '@arrayborrow/contract';
import { ClaimIndex, EVERYTHING, NO_SOLVER } from './claim-index.js';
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
const MAX_USES = 256;
const AT_RANDOM: Choice = { atRandom: true };

/**
 * Where a book keeps its first claim. To store a new object in an old one costs a write barrier, which is a
 * seventh of a borrow. So a busy book replaces this often, and it stays in the collector's young generation.
 */
interface Front {
  /** The oldest of the newest few. It is mostly the only one. */
  first: Claim | undefined;
  uses: number;
}

/** As `instanceof`, which would walk the chain of prototypes at each borrow and release. */
export function isLocalBook(value: unknown): value is LocalBook {
  return (value as object | undefined)?.constructor === LocalBook;
}

/**
 * The claims on an allocation that one thread has to itself.
 *
 * Most borrows end soon after they begin, so the newest few wait in a field and a plain list, and only
 * those that pile up pay for a place in an index. A claim's `place` is this book while it is one of
 * those few, an index while it is in one, and `undefined` once it has ended.
 *
 * `enterAlone`, `beginWrite` and `release` hold only the common case, so that engines inline them.
 */
export class LocalBook implements Book {
  private front: Front = { first: undefined, uses: 0 };
  readonly #recent: Claim[] = [];
  /** Whether `recent` or `indexes` has anything in it. */
  private crowded = false;
  /** By mode, so that a reader never looks at other readers. They are dropped once all are empty. */
  #indexes: Partial<Record<Mode, ClaimIndex>> | undefined = undefined;
  /** How many claims are in `indexes`. */
  #indexed = 0;
  #refused: Refusal | undefined = undefined;
  private queue: LocalLine | undefined = undefined;

  get line(): LocalLine {
    this.queue ??= new LocalLine(this);
    return this.queue;
  }

  acquire<F extends Footprint>(
    footprint: F,
    mode: Mode,
    label: string | undefined,
    solver: Solver,
  ): Claim<F> | undefined {
    if (this.front.first !== undefined || this.crowded) {
      this.#refused = this.#find(footprint, mode, solver, undefined);
      if (this.#refused !== undefined) return undefined;
    }
    return this.derive(footprint, mode, label);
  }

  acquireAlone<F extends Footprint>(
    footprint: F,
    mode: Mode,
    label: string | undefined,
  ): Claim<F> | undefined {
    const claim: Claim<F> = { footprint, mode, label, place: undefined };
    return this.enterAlone(claim) ? claim : undefined;
  }

  /** As `acquireAlone`, for a claim that the caller made and that has no place yet. */
  enterAlone(claim: Claim): boolean {
    const { front } = this;
    if (front.first !== undefined || this.crowded === true) return false;
    claim.place = this;
    if (++front.uses < MAX_USES) front.first = claim;
    else this.front = { first: claim, uses: 0 };
    return true;
  }

  refusal(): Refusal {
    return this.#refused as Refusal;
  }

  derive<F extends Footprint>(footprint: F, mode: Mode, label: string | undefined): Claim<F> {
    const claim: Claim<F> = { footprint, mode, label, place: this };
    if (mode === LEASE || mode === FROZEN) {
      this.#index(claim);
      if (mode === FROZEN) this.queue?.wakeOn(footprint, true);
    } else if (this.front.first === undefined && this.#recent.length === 0) {
      this.front.first = claim;
    } else {
      if (this.#recent.length === MAX_RECENT) this.#indexRecent();
      this.#recent[this.#recent.length] = claim;
      this.crowded = true;
    }
    return claim;
  }

  beginWrite(claim: Claim, solver: Solver): void {
    if (this.#indexes !== undefined) this.#endLeases(claim.footprint, solver);
  }

  release(claim: Claim): void {
    // First, so that a full stack cannot end the claim and leave its waiters asleep.
    if (this.queue !== undefined) this.queue.ended(claim);
    if (claim === this.front.first) this.front.first = undefined;
    else this.remove(claim);
    claim.place = undefined;
  }

  holds(claim: Claim): boolean {
    return claim.place !== undefined;
  }

  list(): Claim[] {
    return this.borrows().concat(this.#claimsOf(LEASE), this.#claimsOf(FROZEN));
  }

  borrows(): Claim[] {
    return this.#claimsOf(READ).concat(this.#claimsOf(WRITE), this.front.first ?? [], this.#recent);
  }

  anyBorrow(): Claim | undefined {
    const any = (mode: Mode) => this.#indexes?.[mode]?.find(EVERYTHING, NO_SOLVER)?.held;
    return any(READ) ?? any(WRITE) ?? this.front.first ?? this.#recent[0];
  }

  obstacle(asked: Footprint, mode: Mode, solver: Solver): Refusal | undefined {
    return this.#find(asked, mode, solver, AT_RANDOM);
  }

  #claimsOf(mode: Mode): Claim[] {
    return this.#indexes?.[mode]?.claims() ?? [];
  }

  #find(
    asked: Footprint,
    mode: Mode,
    solver: Solver,
    choice: Choice | undefined,
  ): Refusal | undefined {
    const writing = mode === WRITE;
    const { first } = this.front;
    const indexes = this.#indexes;
    const recent = this.#recent;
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

  #endLeases(written: Footprint, solver: Solver): void {
    const leases = this.#indexes?.[LEASE];
    if (leases === undefined) return;
    for (const lease of leases.findAll(written, solver)) this.release(lease);
  }

  private remove(claim: Claim): void {
    if (claim.place === this) {
      const recent = this.#recent;
      // Close the gap by hand: `splice` would allocate.
      let last = recent.pop() as Claim;
      for (let i = recent.length - 1; last !== claim; i--) {
        const next = recent[i];
        recent[i] = last;
        last = next;
      }
    } else if (claim.place !== undefined) {
      this.#indexes?.[claim.mode]?.remove(claim);
      if (--this.#indexed === 0) this.#indexes = undefined;
    }
    this.crowded = this.#recent.length > 0 || this.#indexes !== undefined;
  }

  #indexRecent(): void {
    const { first } = this.front;
    const recent = this.#recent;
    if (first !== undefined) this.#index(first);
    this.front.first = undefined;
    // One by one, so that each is in exactly one place if the stack runs out.
    for (recent.reverse(); recent.length > 0; recent.pop()) this.#index(recent[recent.length - 1]);
  }

  #index(claim: Claim): void {
    this.crowded = true;
    this.#indexes ??= {};
    const index = this.#indexes[claim.mode] ?? new ClaimIndex();
    this.#indexes[claim.mode] = index;
    index.insert(claim);
    this.#indexed++;
  }
}

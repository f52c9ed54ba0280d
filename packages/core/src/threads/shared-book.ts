import type { Solver } from '@arrayborrow/contract';
import { LimitError } from '../base/errors.js';
import { endStranded, stranded } from '../borrow/stranded.js';
import { EVERYTHING, NO_SOLVER } from '../ledger/claim-index.js';
import { conflictError } from '../ledger/conflict.js';
import {
  type Book,
  type Claim,
  type Footprint,
  FROZEN,
  LEASE,
  type Mode,
  READ,
  type Refusal,
  type SharedBook,
  WRITE,
} from '../ledger/protocol.js';
import { admit, admitDerived, cancel, isGranted, opponents, placeOf } from './admission.js';
import { ballastFor } from './ballast.js';
import { claimTableOf, FREEZES, LEASED, PENDING, waiterTableOf } from './format.js';
import type { Offers } from './offers.js';
import { threadName } from './records.js';
import { SharedClaim } from './shared-claim.js';
import { SharedLine } from './shared-line.js';
import { type Place, Table } from './table.js';
import { WakeCounter } from './wake-counter.js';

const ATTACH_FIRST =
  'It was taken on the bare buffer, before the buffer was attached. Release it, or attach first.';

/** One thread's way into a ledger in shared memory. */
export class SharedMemoryBook implements SharedBook {
  readonly table: Table;
  readonly ballast: ArrayBuffer | undefined;
  /** Is called once, before anyone gets at the ledger's buffer through this book. */
  beforeExposure: (() => void) | undefined = undefined;
  /** Is set once this thread hands over or takes over a claim. */
  offers: Offers | undefined = undefined;
  private readonly ledger: SharedArrayBuffer;
  private readonly header: Int32Array;
  private readonly wakes: WakeCounter;
  private readonly thread: string;
  /** For the calls that bring none. */
  private readonly solver: Solver;
  private refused: Refusal | undefined = undefined;
  private queue: SharedLine | undefined = undefined;

  constructor(ledger: SharedArrayBuffer, self: number, solver: Solver) {
    this.ledger = ledger;
    this.ballast = ballastFor(ledger);
    this.wakes = new WakeCounter(ledger);
    this.header = this.wakes.header;
    this.table = new Table(claimTableOf(ledger), this.wakes, self);
    this.thread = threadName(self);
    this.solver = solver;
  }

  get buffer(): SharedArrayBuffer {
    const { beforeExposure } = this;
    this.beforeExposure = undefined;
    beforeExposure?.();
    return this.ledger;
  }

  get line(): SharedLine {
    const { table, wakes } = this;
    this.queue ??= new SharedLine(
      this,
      new Table(waiterTableOf(this.ledger), wakes, table.self),
      table,
      wakes,
    );
    return this.queue;
  }

  acquire<F extends Footprint>(
    footprint: F,
    mode: Mode,
    label: string | undefined,
    solver: Solver,
  ): Claim<F> | undefined {
    const claim = new SharedClaim(footprint, mode, label, this.thread);
    const place = this.reserve(claim);
    let refusal: Refusal | undefined;
    claim.place = place;
    try {
      refusal = admit(claim, place, solver);
      if (refusal === undefined) return claim;
      this.release(claim);
    } catch (error) {
      stranded[stranded.length] = () => this.release(claim);
      endStranded();
      throw error;
    }
    this.refused = this.frozen(footprint, mode, solver) ?? refusal;
    return undefined;
  }

  acquireAlone(): undefined {
    return undefined;
  }

  refusal(): Refusal {
    return this.refused as Refusal;
  }

  obstacle(footprint: Footprint, mode: Mode, solver: Solver): Refusal | undefined {
    return this.frozen(footprint, mode, solver) ?? this.holder(footprint, opponents(mode), solver);
  }

  derive<F extends Footprint>(footprint: F, mode: Mode, label: string | undefined): Claim<F> {
    const claim = new SharedClaim(footprint, mode, label, this.thread);
    const place = this.reserve(claim);
    claim.place = place;
    try {
      admitDerived(claim, place, this.solver);
    } catch (error) {
      stranded[stranded.length] = () => this.release(claim);
      endStranded();
      throw error;
    }
    if (mode === FROZEN) this.line.announceFreeze(claim);
    return claim;
  }

  beginWrite({ footprint }: Claim, solver: Solver): void {
    if (this.header[LEASED] !== 0) this.endLeases(footprint, solver);
  }

  release(claim: Claim): void {
    const place = claim.place as Place | undefined;
    if (place === undefined || this.table.own[place.slot] !== claim) return;
    claim.place = undefined;
    try {
      this.table.free(place);
    } catch (error) {
      // A full stack stopped the release before it freed the slot, so it must be possible to try again.
      if (this.table.own[place.slot] === claim) claim.place = place;
      throw error;
    }
  }

  holds(claim: Claim): boolean {
    const place = claim.place as Place | undefined;
    if (place === undefined) return false;
    if (claim.mode !== LEASE || this.table.stateAfterReads(place.slot) === place.state) return true;
    // Another thread made the lease stale, but only its owner may free the slot.
    this.release(claim);
    return false;
  }

  list(): Claim[] {
    return this.table.entries().filter((claim) => !(placeOf(claim).state & PENDING));
  }

  borrows(): Claim[] {
    return this.holders(EVERYTHING, (1 << READ) | (1 << WRITE), NO_SOLVER);
  }

  obstacles(footprint: Footprint, mode: Mode, solver: Solver): Claim[] {
    return this.holders(footprint, opponents(mode), solver);
  }

  anyBorrow(): Claim | undefined {
    this.table.tick();
    const any = (mode: Mode) =>
      this.table.find(EVERYTHING, NO_SOLVER, { modes: 1 << mode, accept: isGranted })?.held;
    return any(WRITE) ?? any(READ);
  }

  adopt(local: Book): void {
    const { table, solver } = this;
    const waiters = local.line.waiters();
    const claims = local.list();
    // The local book owns each `place` until nothing can fail any more.
    const places = new Map<Claim, Place>();
    const batch = new Set<number>();
    try {
      for (const claim of claims) {
        const place = this.reserve(claim);
        places.set(claim, place);
        batch.add(place.slot);
        const refusal = admit(claim, place, solver, (slot) => batch.has(slot));
        if (refusal === undefined) continue;
        if (claim.mode !== LEASE) throw conflictError(claim, refusal, ATTACH_FIRST);
        // Another thread is writing to its bytes, so the lease is stale.
        places.delete(claim);
        batch.delete(place.slot);
        table.free(place);
      }
      for (const waiter of waiters) places.set(waiter, this.line.enter(waiter));
    } catch (error) {
      for (const place of places.values()) place.table.free(place);
      throw error;
    }
    for (const claim of claims) {
      Object.assign(claim, { place: places.get(claim), thread: this.thread });
    }
    for (const waiter of waiters) {
      this.line.seat(waiter, places.get(waiter) as Place);
      waiter.wake();
    }
    for (const claim of claims) {
      if (claim.stack && claim.place) table.records.writeStack(placeOf(claim).slot, claim.stack);
      if (claim.mode === WRITE) this.beginWrite(claim, solver);
      if (claim.mode === FROZEN) this.line.announceFreeze(claim);
    }
  }

  reclaim(stopped: (thread: number) => boolean): Claim[] {
    const claims = this.table.reclaim(stopped).concat(this.offers?.reclaim(stopped) ?? []);
    this.line.table.reclaim(stopped);
    // Even with nothing to free: a thread may have stopped between a release and the wake-up that follows it.
    this.wakes.raise();
    return claims;
  }

  private reserve(claim: Claim): Place {
    if (claim.mode === LEASE) Atomics.store(this.header, LEASED, 1);
    return this.table.reserve(claim, claim.label) ?? this.reserveWhenFull(claim);
  }

  private reserveWhenFull(claim: Claim): Place {
    const { table } = this;
    for (const own of table.own) {
      // A claim that is being adopted is listed here before it has its place.
      if (own && (own.place as Place | undefined)?.table === table) this.holds(own);
    }
    const place = table.reserve(claim, claim.label);
    if (place) return place;
    throw new LimitError(
      `The shared ledger is full: its capacity is ${table.owners.length} borrows, leases and frozen views. Release some, reclaim those of stopped workers, or give the first share() a larger capacity.`,
    );
  }

  /** A committed claim of one of `modes` that shares a byte with `asked`, or may. */
  private holder(asked: Footprint, modes: number, solver: Solver): Refusal | undefined {
    this.table.tick();
    return this.table.find(asked, solver, { modes, atRandom: true, accept: isGranted });
  }

  /** Every such claim, by slot. */
  private holders(asked: Footprint, modes: number, solver: Solver): Claim[] {
    this.table.tick();
    return this.table
      .findAll(asked, solver, { modes })
      .filter((claim) => !(placeOf(claim).state & PENDING))
      .sort((a, b) => placeOf(a).slot - placeOf(b).slot);
  }

  private frozen(asked: Footprint, mode: Mode, solver: Solver): Refusal | undefined {
    if (mode !== WRITE || Atomics.load(this.header, FREEZES) === 0) return undefined;
    return this.holder(asked, 1 << FROZEN, solver);
  }

  private endLeases(written: Footprint, solver: Solver): void {
    for (const held of this.table.findAll(written, solver, { modes: 1 << LEASE })) {
      const place = placeOf(held);
      cancel(place);
      // One that was pending may have committed since we looked.
      if (place.state & PENDING) cancel({ ...place, state: place.state & ~PENDING });
      this.release(held);
    }
  }
}

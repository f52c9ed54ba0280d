/** An asynchronous call of Node's, for as long as it has the program's bytes. */
import type { Call, Finding } from '../report/finding.js';
import { report } from '../report/reporter.js';
import { captureTrace, type Trace } from '../report/trace.js';
import { type Access, conflicts, guardsOn, holdAll, nameOf } from './guards.js';
import { type Lease, leaseOf } from './lease.js';
import { type Entry, Pending } from './pending.js';
import { meet, type Span } from './span.js';

/** At this many, all but the newest half are checked and let go, so that memory stays bounded. */
const MAX_PENDING = 8192;
const FIRST_SWEEP = 64;

export const pending = new Pending<Operation>();
let sweepAt = FIRST_SWEEP;

const never = (): boolean => false;

/**
 * The life of an operation is `admit`, `hold` and then `finish` or `release`. It gives at most one finding,
 * since whatever follows from the first would only repeat it.
 */
export class Operation implements Call {
  readonly name: string;
  readonly access: Access;
  readonly spans: readonly Span[];
  /** Whether Node has dropped the bytes without telling us. It is asked before anything is reported. */
  isAbandoned: () => boolean;
  trace: Trace | undefined;
  entry: Entry<this> | undefined;
  /** The spans that the program's own guards held when it started. */
  guarded: readonly Span[] = [];
  #leases: readonly Lease[] = [];
  #state: 'new' | 'held' | 'ended' = 'new';

  constructor(name: string, access: Access, spans: readonly Span[], isAbandoned = never) {
    this.name = name;
    this.access = access;
    this.spans = spans;
    this.isAbandoned = isAbandoned;
  }

  /**
   * Sets `isAbandoned`. V8 puts a function literal that is assigned to a property in the old generation,
   * where it would keep the chunk until a full collection.
   */
  abandonIf(test: () => boolean): void {
    this.isAbandoned = test;
  }

  /** Looks for conflicts with pending operations and with guards. Call it before Node starts. */
  admit(): void {
    const findings: Finding[] = [];
    for (const span of this.spans) {
      const finding = this.#overlap(span) ?? this.#guardHeld(span);
      if (finding) {
        findings.push(finding);
        break;
      }
      // A refill between two writes shows now, even if a third restores the first bytes.
      findings.push(...(pending.latestReader(span)?.check(this) ?? []));
    }
    if (findings.length > 0) report(findings);
  }

  /** Borrows the bytes. Call it within the program's call, whose stack it takes. */
  hold(): void {
    if (this.#state !== 'new' || this.spans.some(hasMoved)) return;
    this.#state = 'held';
    this.trace ??= captureTrace();
    if (this.access === 'read') {
      this.#leases = this.spans.map((span) => leaseOf(span, this.guarded.includes(span)));
    }
    pending.add(this);
    if (pending.size >= sweepAt) sweep();
  }

  /** Ends the operation if its bytes have changed or moved, and gives that finding. */
  check(other?: Call | Operation): Finding[] {
    if (this.#state !== 'held') return [];
    const moved = this.spans.find(hasMoved);
    const span = moved ?? this.spans[this.#leases.findIndex((lease) => lease.stale)];
    if (span === undefined) return [];
    if (other instanceof Operation) other.trace ??= captureTrace();
    if (!moved) return this.fail('changed', span, other);
    return this.fail(isDetached(span.buffer) ? 'detached' : 'resized', span, other);
  }

  /** Ends the operation with a finding, unless it was abandoned. */
  fail(problem: Finding['problem'], span: Span, other: Call | undefined): Finding[] {
    const findings = this.isAbandoned() ? [] : [this.#finding(problem, span, other)];
    this.release();
    return findings;
  }

  /** Ends the operation without a look at its bytes. */
  release(): void {
    pending.delete(this);
    this.#state = 'ended';
    for (const lease of this.#leases) lease.release();
    this.#leases = [];
    this.trace = undefined;
  }

  meets(other: Operation): boolean {
    return this.spans.some((span) => other.spans.some((each) => meet(span, each)));
  }

  #finding(problem: Finding['problem'], range: Range, other: Call | undefined): Finding {
    const operation = { name: this.name, trace: this.trace ?? captureTrace() };
    const party = other && { name: other.name, trace: other.trace };
    return { problem, operation, start: range.start, end: range.end, other: party };
  }

  #overlap(span: Span): Finding | undefined {
    let finding: Finding | undefined;
    for (const { user, span: theirs } of pending.against(span, this.access)) {
      if (!user.isAbandoned()) {
        const start = Math.max(span.start, theirs.start);
        finding ??= this.#finding('overlap', { start, end: Math.min(span.end, theirs.end) }, user);
      }
      // A reader's bytes will now change, which is the same fault.
      if (user.access === 'read') user.release();
    }
    if (finding && this.access === 'read') this.release();
    return finding;
  }

  #guardHeld(span: Span): Finding | undefined {
    const guards = guardsOn(span);
    const rival = guards.find((guard) => conflicts(guard, this.access));
    if (rival === undefined) return undefined;
    if (holdAll(guards, span, this.access)) {
      this.guarded = [...this.guarded, span];
      return undefined;
    }
    this.release();
    return this.#finding('guardHeld', span, { name: nameOf(rival), trace: rival });
  }
}

type Range = Pick<Span, 'start' | 'end'>;

function hasMoved(span: Span): boolean {
  return span.buffer.byteLength !== span.bufferLength;
}

/** Node 20 has no `detached`, and a resizable buffer may have been resized to nothing. */
function isDetached(buffer: ArrayBufferLike): boolean {
  try {
    new DataView(buffer);
    return false;
  } catch {
    return true;
  }
}

/** Checks operations and ends them, and gives what was found. */
export function settle(operations: readonly Operation[]): Finding[] {
  const findings: Finding[] = [];
  for (const operation of operations) {
    findings.push(...operation.check());
    operation.release();
  }
  return findings;
}

/** Checks operations, ends them and reports. Call it before the program hears that they are done. */
export function finish(operations: readonly Operation[]): void {
  const findings = settle(operations);
  if (findings.length > 0) report(findings);
}

/** Some operations never end, such as writes to a stream that nobody reads. */
function sweep(): void {
  for (const operation of pending.all()) if (operation.isAbandoned()) operation.release();
  const oldest = pending.size > MAX_PENDING * 0.75 ? pending.all().slice(0, -MAX_PENDING / 2) : [];
  sweepAt = Math.min(MAX_PENDING, Math.max(FIRST_SWEEP, 2 * (pending.size - oldest.length)));
  finish(oldest);
}

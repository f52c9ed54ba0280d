import type { Region } from '@arrayborrow/contract';
import type { BorrowConflictError, NdView, ReadGuard, WriteGuard } from '@arrayborrow/core';
import { assert, assertEqual, assertThrows } from './assert.js';
import type { Api } from './check.js';
import { covers, repeatedBytes } from './oracle/bytes.js';
import { ByteLedger } from './oracle/ledger.js';
import { viewOf } from './regions.js';

/** One thing to do. `pick` chooses a live guard, `axis` and `at` a place in it, each modulo its range. */
export type Command =
  | { readonly kind: 'acquire'; readonly region: Region; readonly write: boolean }
  | {
      readonly kind: 'clone' | 'downgrade' | 'narrow' | 'split' | 'release';
      readonly pick: number;
      readonly axis: number;
      readonly at: number;
      readonly step: number;
    };

interface Held {
  readonly guard: ReadGuard | WriteGuard;
  readonly region: Region;
  readonly write: boolean;
}

/** The `length` entries of one axis from `start`, `step` apart. */
function part(region: Region, axis: number, start: number, length: number, step: number): Region {
  const stride = region.byteStrides[axis];
  return {
    byteOffset: region.byteOffset + start * stride,
    shape: region.shape.with(axis, length),
    byteStrides: region.byteStrides.with(axis, step * stride),
    itemsize: region.itemsize,
  };
}

/** Runs commands on real guards and on a {@link ByteLedger}, and throws when the two differ. */
export class Model {
  readonly live: Held[] = [];
  private readonly api: Api;
  private readonly buffer: ArrayBuffer;
  private readonly ledger: ByteLedger;

  constructor(api: Api, bytes: number) {
    this.api = api;
    this.buffer = new ArrayBuffer(bytes);
    this.ledger = new ByteLedger(bytes);
  }

  run(command: Command): void {
    if (command.kind === 'acquire') {
      this.acquire(command.region, command.write);
      return;
    }
    const held = this.live[command.pick % this.live.length];
    if (!held) return;
    const { guard, region, write } = held;
    const axis = command.axis % region.shape.length;
    const length = region.shape[axis] ?? 0;
    if (command.kind === 'release') {
      guard.release();
      this.retire(held);
    } else if (command.kind === 'clone' && !write) {
      this.hold((guard as ReadGuard).clone(), region, false);
    } else if (command.kind === 'downgrade' && write) {
      this.hold((guard as WriteGuard).downgrade(), region, false);
      this.retire(held);
    } else if (command.kind === 'narrow' && length > 0) {
      const [start, { step }] = [command.at % length, command];
      const kept = Math.ceil((step > 0 ? length - start : start + 1) / Math.abs(step));
      const specs = region.shape.map((_, each) => (each === axis ? { start, step } : {}));
      const narrowed = (guard as WriteGuard).narrow((view): NdView => view.slice(...specs));
      this.hold(narrowed, part(region, axis, start, kept, step), write);
      this.retire(held);
    } else if (command.kind === 'split' && length > 0) {
      const at = command.at % (length + 1);
      const [before, after] = guard.split(axis, at);
      this.hold(before, part(region, axis, 0, at, 1), write);
      this.hold(after, part(region, axis, at, length - at, 1), write);
      this.retire(held);
    }
  }

  /** Compares what is held, byte for byte, then releases it all and finds the buffer free. */
  finish(): void {
    const filled = this.live.filter(({ region }) => !region.shape.includes(0));
    const listed = this.api.liveBorrows(this.buffer).filter(({ shape }) => !shape.includes(0));
    assertEqual(listed.length, filled.length, 'the number of live borrows');
    for (
      let byteOffset = 0;
      byteOffset < this.buffer.byteLength;
      byteOffset += 1 + (byteOffset % 3)
    ) {
      this.probe({ byteOffset, shape: [], byteStrides: [], itemsize: 1 });
    }
    this.releaseAll();
    assertEqual(this.api.liveBorrows(this.buffer), []);
    this.api.view(this.buffer, { dtype: 'uint8' }).readwrite().release();
  }

  releaseAll(): void {
    for (const { guard } of this.live) guard.release();
  }

  private acquire(region: Region, write: boolean): void {
    const view = viewOf(this.api, this.buffer, region);
    const take = (): ReadGuard | WriteGuard => (write ? view.readwrite() : view.readonly());
    const given = { region, write };
    const obstacles = this.ledger.obstacles(region, write);
    if (write && repeatedBytes(region).size > 0) {
      assertThrows('ERR_NOT_WRITEABLE', take, given);
    } else if (obstacles.length > 0) {
      const { held, byteOffset = -1 } = assertThrows<BorrowConflictError>(
        'ERR_BORROW_CONFLICT',
        take,
        given,
      );
      assert(obstacles.includes(byteOffset), `Byte ${byteOffset} is not in the way`, given);
      assert(covers(held, byteOffset), 'The error names the wrong borrow', given);
    } else {
      this.hold(take(), region, write);
    }
  }

  /** Tries a borrow of each kind, and keeps neither. */
  private probe(region: Region): void {
    const view = viewOf(this.api, this.buffer, region);
    for (const write of [false, true]) {
      const guard = write ? view.tryReadwrite() : view.tryReadonly();
      guard?.release();
      const free = this.ledger.obstacles(region, write).length === 0;
      assert(!!guard === free, `Wrongly ${guard ? 'granted' : 'refused'}`, { region, write });
    }
  }

  private hold(guard: ReadGuard | WriteGuard, region: Region, write: boolean): void {
    this.live.push({ guard, region, write });
    this.ledger.count(region, write, 1);
  }

  /** Forgets a guard that was released or consumed. It must be dead, and stay so. */
  private retire(held: Held): void {
    this.live.splice(this.live.indexOf(held), 1);
    this.ledger.count(held.region, held.write, -1);
    assertThrows('ERR_GUARD_RELEASED', () => held.guard.toArray());
    held.guard.release();
    if (!held.region.shape.includes(0) && repeatedBytes(held.region).size === 0)
      this.probe(held.region);
  }
}

// Runs one thread's call, and another thread's in full before each of its atomic steps in turn.
import { loadBackend } from '@arrayborrow/backend-ts';
import { expect, test, vi } from 'vitest';
import { footprintOf } from '../../src/ledger/footprint.js';
import { FROZEN, LEASE, READ, WRITE } from '../../src/ledger/protocol.js';
import { createLedgerBuffer, headerOf, WAKE_COUNTER } from '../../src/threads/format.js';
import { Mirror } from '../../src/threads/mirror.js';
import { Offers } from '../../src/threads/offers.js';
import { SharedMemoryBook } from '../../src/threads/shared-book.js';

const solver = loadBackend();
const STEPS = ['add', 'compareExchange', 'exchange', 'load', 'or', 'store'];
const range = (byteOffset, length, stride = 1) =>
  footprintOf({ byteOffset, shape: [length], byteStrides: [stride], itemsize: 1 }, undefined);

/** Returns whether `main` had as many as `at` steps, and so was interrupted. */
function interrupt(at: number, main: () => void, other: () => void): boolean {
  const real = Object.fromEntries(STEPS.map((name) => [name, Atomics[name]]));
  let step = 0;
  for (const name of STEPS) {
    Atomics[name] = (...args) => {
      if (step++ === at) {
        Object.assign(Atomics, real);
        other();
      }
      return real[name](...args);
    };
  }
  try {
    main();
  } finally {
    Object.assign(Atomics, real);
  }
  return step > at;
}

/** Like {@link interrupt}, but a full stack stops `main` at that step. `retry` runs if `main` throws. */
function stopAt(at: number, main: () => void, retry?: () => void): boolean {
  const stop = new RangeError('Maximum call stack size exceeded');
  try {
    return interrupt(at, main, () => {
      throw stop;
    });
  } catch (error) {
    expect(error).toBe(stop);
    retry?.();
    return true;
  }
}

/** Enough leases, out of the way, that each book searches its mirror of the table. */
const CROWD = 200;

// A mirror that is far behind would leave the search to a scan, which the empty ledgers test already.
const { catchUp } = Mirror.prototype;
Mirror.prototype.catchUp = function (except) {
  return catchUp.call(Object.assign(this, { scanned: Number.POSITIVE_INFINITY }), except);
};

function crowd(books) {
  for (let i = 0; i < CROWD; i++) books[0].derive(range(1000 + i, 1), LEASE, 'crowd');
  for (const book of books) book.obstacle(range(0, 1), READ, solver);
}

const labelsIn = (book) => book.list().flatMap(({ label }) => (label === 'crowd' ? [] : [label]));

/**
 * Calls `scenario` for each step, with a fresh ledger that is empty or crowded, and with either thread in
 * the lower slot.
 */
function atEveryStep(scenario) {
  for (const [flipped, crowded] of [0, 1, 2, 3].map((bits) => [bits & 1, bits & 2])) {
    let reached = true;
    let at = 0;
    for (; reached; at++) {
      const buffer = createLedgerBuffer(CROWD + 8);
      const [a, b, c] = [2, 3, 4].map((thread) => new SharedMemoryBook(buffer, thread, solver));
      if (crowded) crowd([a, b, c]);
      // A thread tries first the slot that it freed last.
      const filler = [0, 1, 2, 3].map(() =>
        (flipped ? a : b).acquire(range(0, 0), READ, '', solver),
      );
      for (const claim of filler) (flipped ? a : b).release(claim);
      scenario(a, b, c, (main, other) => {
        reached = interrupt(at, main, other);
        if (!reached) other();
      });
    }
    expect(at).toBeGreaterThan(3);
  }
}

test.each([
  [WRITE, WRITE],
  [WRITE, READ],
  [READ, WRITE],
])(
  'of two racing claims that conflict, one wins and the other is told so (%i, %i)',
  (first, second) => {
    atEveryStep((a, b, _, race) => {
      const got = {};
      race(
        () => Object.assign(got, { a: a.acquire(range(0, 8, 2), first, 'a', solver) }),
        () => Object.assign(got, { b: b.acquire(range(3, 8, 3), second, 'b', solver) }),
      );
      expect([got.a, got.b].filter(Boolean)).toHaveLength(1);
      expect((got.a ? b : a).refusal().held.label).toBe(got.a ? 'a' : 'b');
    });
  },
);

test('racing claims that interleave are both granted', () => {
  atEveryStep((a, b, c, race) => {
    race(
      () => a.acquire(range(0, 8, 4), WRITE, 'a', solver),
      () => b.acquire(range(1, 8, 6), WRITE, 'b', solver),
    );
    expect(labelsIn(c)).toHaveLength(2);
  });
});

test('a claim that moves to another slot during a scan is not missed', () => {
  atEveryStep((a, b, _, race) => {
    const parent = b.acquire(range(0, 16), WRITE, 'parent', solver);
    let granted: unknown;
    race(
      () => {
        granted = a.acquire(range(4, 1), READ, 'a', solver);
      },
      () => {
        b.derive(range(0, 8), WRITE, 'child');
        b.release(parent);
      },
    );
    expect(granted).toBeUndefined();
  });
});

test('a lease that races a write is refused or stale, whichever is interrupted', () => {
  for (const leaseFirst of [true, false]) {
    atEveryStep((a, b, _, race) => {
      let lease: unknown;
      const take = () => {
        lease = a.acquire(range(0, 8), LEASE, 'lease', solver);
      };
      const write = () => b.beginWrite(b.acquire(range(4, 8), WRITE, 'write', solver), solver);
      if (leaseFirst) race(take, write);
      else race(write, take);
      expect(lease !== undefined && a.holds(lease)).toBe(false);
    });
  }
});

test("a second thread that reclaims does not free the slot's next holder", () => {
  atEveryStep((a, b, dead, race) => {
    dead.acquire(range(0, 8), WRITE, 'dead', solver);
    const stopped = (thread) => thread === 4;
    race(
      () => a.reclaim(stopped),
      () => {
        b.reclaim(stopped);
        b.acquire(range(8, 8), WRITE, 'next', solver);
      },
    );
    expect(labelsIn(a)).toEqual(['next']);
  });
});

test('a release that a full stack stops at any step still wakes those who watch it', () => {
  let reached = true;
  for (let at = 0; reached; at++) {
    const book = new SharedMemoryBook(createLedgerBuffer(CROWD), 2, solver);
    const claim = book.acquire(range(0, 8), WRITE, 'watched', solver);
    book.table.watch(claim.place);
    const release = () => book.release(claim);
    reached = stopAt(at, release, release);
    expect(headerOf(book.buffer)[WAKE_COUNTER]).toBeGreaterThan(0);
    expect(book.list()).toEqual([]);
  }
});

function booksOnOneLedger() {
  const buffer = createLedgerBuffer(CROWD + 8);
  return [2, 3, 4].map((thread) => new SharedMemoryBook(buffer, thread, solver));
}

const writerOf = (footprint, wake = () => {}) => ({ footprint, mode: WRITE, turn: 1, wake });

test("a waiter that a full stack stopped from leaving does not free its slot's next waiter", () => {
  for (let at = 0, reached = true; reached; at++) {
    const [a, b, c] = booksOnOneLedger();
    const [first, next] = [writerOf(range(0, 8)), writerOf(range(8, 8))];
    a.line.join(first);
    a.line.table.watch(first.place);
    reached = stopAt(at, () => a.line.leave(first));
    b.line.join(next);
    a.line.leave(first);
    expect(c.line.table.entries().map(({ footprint }) => footprint.start)).toEqual([8]);
    expect(a.line.waiters()).toEqual([]);
    b.line.leave(next);
  }
});

test("a group hears of a freeze of its second member's bytes that came just before it joined", () => {
  const [a, b] = booksOnOneLedger();
  const wake = vi.fn();
  const members = [writerOf(range(0, 8), wake), writerOf(range(8, 8), wake)];
  b.derive(range(8, 8), FROZEN, 'frozen');
  for (const member of members) a.line.join(member);
  expect(wake).toHaveBeenCalled();
  for (const member of members) a.line.leave(member);
});

test('all threads agree on bytes whose thread was terminated while it froze them', () => {
  for (let at = 0, reached = true; reached; at++) {
    const [a, b, dead] = booksOnOneLedger();
    dead.acquire(range(0, 8), WRITE, 'parent', solver);
    crowd([a, b]);
    // A terminated thread runs no `catch` block.
    dead.release = () => {};
    reached = stopAt(at, () => dead.derive(range(0, 8), FROZEN, 'frozen'));
    a.reclaim((thread) => thread === 4);
    const listed = labelsIn(a)[0];
    for (const book of [a, b]) {
      expect(book.obstacle(range(0, 8), WRITE, solver)?.held.label).toBe(listed);
    }
  }
});

function offerFrom(book, footprint = range(0, 8)) {
  const offers = new Offers(book.table);
  return offers.make(offers.detach(book.acquire(footprint, WRITE, 'offered', solver)));
}

test('of two receivers one gets an offer, even if the sender then fills the slot again', () => {
  atEveryStep((a, b, sender, race) => {
    const offer = offerFrom(sender);
    const places = [];
    race(
      () => places.push(new Offers(a.table).take(offer)),
      () => {
        const place = new Offers(b.table).take(offer);
        places.push(place);
        if (!place) return;
        b.table.free(place);
        for (let i = 0; i < 8; i++) offerFrom(sender, range(8 * i, 8));
      },
    );
    expect(places.filter(Boolean)).toHaveLength(1);
    const taken = a.table.owners.filter((owner, slot) => owner === 2 && slot === offer.slot);
    expect(taken).toHaveLength(places.find(Boolean).table === a.table ? 1 : 0);
  });
});

test('an offer whose sender is being reclaimed is either taken and kept, or freed and refused', () => {
  for (const takeFirst of [true, false]) {
    atEveryStep((a, b, dead, race) => {
      const offer = offerFrom(dead);
      const got = {};
      const take = () => Object.assign(got, { a: new Offers(a.table).take(offer) });
      const reclaim = () => {
        b.reclaim((thread) => thread === 4);
        got.b = b.acquire(range(0, 8), WRITE, 'next', solver);
      };
      if (takeFirst) race(take, reclaim);
      else race(reclaim, take);
      expect([got.a, got.b].filter(Boolean)).toHaveLength(1);
      expect(labelsIn(b)).toEqual([got.a ? 'offered' : 'next']);
    });
  }
});

import type { BorrowConflictError, NdView } from '@arrayborrow/core';
import fc from 'fast-check';
import { assert, assertEqual, assertThrows } from '../assert.js';
import { type Api, type Checks, forAll, holding } from '../check.js';
import { posted } from '../posted.js';

const SIDE = 10;

/** A matrix, and the same again as another thread would get it: through a new buffer object. */
async function aliases(api: Api): Promise<[NdView, NdView]> {
  const matrix = api.zeros([SIDE, SIDE], { dtype: 'uint8', shared: true });
  return [matrix, api.attach(await posted(api.share(matrix, { capacity: 4 })))];
}

const index = fc.nat(SIDE - 1);
const range = fc.record({ start: index, stop: index, step: fc.integer({ min: 1, max: 4 }) });
const lattice = fc.tuple(range, range);

function covers(ranges: { start: number; stop: number; step: number }[], byte: number): boolean {
  return [Math.floor(byte / SIDE), byte % SIDE].every((at, axis) => {
    const { start, stop, step } = ranges[axis];
    return start <= at && at < stop && (at - start) % step === 0;
  });
}

/** Shared ledgers and waiting, as far as one thread can show them. It needs `SharedArrayBuffer`. */
export const threads: Checks = {
  async 'borrows on a shared ledger conflict exactly when they share a byte'({ api, seed }) {
    const [here, there] = await aliases(api);
    const bytes = [...Array(SIDE * SIDE).keys()];
    forAll(seed, 1000, fc.tuple(lattice, lattice), ([a, b]) => {
      const shared = bytes.filter((byte) => covers(a, byte) && covers(b, byte));
      const [held, asked] = [here.slice(...a), there.slice(...b)];
      assertEqual(api.overlaps(held, asked), shared.length > 0);
      holding(held, 'readwrite', () => {
        if (shared.length === 0) return asked.readwrite().release();
        const error = assertThrows<BorrowConflictError>('ERR_BORROW_CONFLICT', () =>
          asked.readonly(),
        );
        assert(shared.includes(error.byteOffset ?? -1), `Byte ${error.byteOffset} is not shared`);
      });
    });
  },

  async 'a borrow from before share stays in force'({ api }) {
    const x = api.zeros([12], { shared: true });
    const held = x.slice('::2').readwrite();
    try {
      const attached = api.attach(await posted(api.share(x)));
      assertThrows('ERR_BORROW_CONFLICT', () => attached.slice('3::3').readonly());
      attached.slice('1::4').readwrite().release();
    } finally {
      held.release();
    }
    assertEqual(api.liveBorrows(x), []);
  },

  async 'a write on a shared ledger ends only the leases on its bytes'({ api }) {
    const [here, there] = await aliases(api);
    const leases = [here.slice(':', '::3').lease(), here.slice(':', '1::4').lease()];
    there.slice(':', '::2').readwrite().release();
    assertEqual(
      leases.map(({ stale }) => stale),
      [true, false],
    );
    for (const lease of leases) lease.release();
  },

  async 'a guard that is handed over keeps exactly its bytes, and is taken over once'({ api }) {
    const [here, there] = await aliases(api);
    const checkHeld = (): void => {
      assertThrows('ERR_BORROW_CONFLICT', () => there.slice('1::2', '3::3').readonly());
      there.slice('1::2', '1::4').readwrite().release();
    };
    const guard = here.slice('::3', '::2').readwrite({ label: 'tile' });
    guard.set(1, 2, 7);
    const sent = api.handOver(guard);
    const { ticket } = await posted({ source: sent.handle.source, ticket: sent });
    assertThrows('ERR_GUARD_RELEASED', () => guard.get(1, 2));
    checkHeld();
    const taken = api.takeOver(ticket);
    assertEqual([taken.mode, taken.label, taken.get(1, 2)], ['readwrite', 'tile', 7]);
    assertThrows('ERR_GUARD_RELEASED', () => api.takeOver(ticket));
    checkHeld();
    taken.release();
    assertThrows('ERR_GUARD_RELEASED', () => api.takeOver(ticket));
    assertEqual(api.liveBorrows(here), []);
  },

  async 'only a guard that owns a borrow of shared memory is handed over'({ api }) {
    const [here] = await aliases(api);
    const [shared, local] = [here.readwrite(), api.zeros([1]).readwrite()];
    assertThrows('ERR_LAYOUT', () => api.handOver(local));
    api.borrow({ write: { shared } }, (lent) => {
      assertThrows('ERR_BORROW_CONFLICT', () => api.handOver(shared));
      assertThrows('ERR_BORROW_CONFLICT', () => api.handOver(lent.shared));
    });
    const ticket = api.handOver(shared.downgrade());
    assertThrows('ERR_FORMAT', () => api.takeOver({ handle: ticket.handle }));
    const reader = api.takeOver(ticket);
    assertEqual(reader.mode, 'readonly');
    for (const guard of [reader, local]) guard.release();
  },

  async 'waiters go in order where they conflict, and at once where they do not'({ api }) {
    const local = api.zeros([SIDE, SIDE]);
    for (const [here, there] of [[local, local], await aliases(api)]) {
      const order: string[] = [];
      const visit = async (name: string, columns: string, write: boolean): Promise<void> => {
        const guard = await there.slice(':', columns).acquire(write ? 'readwrite' : 'readonly');
        order.push(name);
        guard.release();
      };
      const first = here.slice(':', '::6').readonly();
      const blocked = [visit('writer', '::2', true), visit('reader', '1::3', false)];
      await visit('bystander', '3::6', true);
      first.release();
      await Promise.all(blocked);
      assertEqual(order, ['bystander', 'writer', 'reader']);
    }
  },
};

// What each worker of the stress test does, in Node and in a browser: random borrows of one matrix,
// with stamps checked inside each.

/** The side of the matrix. It is small, so that most borrows meet another. */
export const SIDE = 16;
/** The words of the tally that all workers share. Each lane then has one, for its own progress. */
export const TALLY = {
  stop: 0,
  borrows: 1,
  refusals: 2,
  violations: 3,
  waits: 4,
  nap: 5,
  takeOvers: 6,
  lanes: 7,
};

function generator(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1) | 1;
  return (bound) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) % bound;
  };
}

/** Tiles, rows, columns and lattices, each with its cells, worked out apart from the library. */
function regions(matrix, random) {
  const axis = () => {
    const step = 1 + random(3);
    const start = random(SIDE);
    const count = 1 + random(Math.ceil((SIDE - start) / step));
    const indices = Array.from({ length: count }, (_, i) => start + i * step);
    return { indices, spec: { start, stop: indices.at(-1) + 1, step } };
  };
  return Array.from({ length: 256 }, () => {
    const [rows, columns] = [axis(), axis()];
    const cells = rows.indices.flatMap((row) => columns.indices.map((at) => row * SIDE + at));
    const part = matrix.slice(rows.spec, columns.spec);
    return {
      view: random(2) ? part : part.slice('::-1', '::-1').transpose(),
      cells,
      part,
      firstRow: cells.slice(0, columns.indices.length),
    };
  });
}

export async function work(api, { handle, tally, lane, seed, checked }) {
  const random = generator(seed);
  const pool = regions(api.attach(handle), random);
  const data = new Int32Array(handle.source);
  const pick = () => pool[random(pool.length)];
  const count = (word) => Atomics.add(tally, word, 1);
  let stamp = seed << 20;

  /** Sometimes sleeps inside a borrow, so that others run then even on a single core. */
  const linger = () => random(512) === 0 && Atomics.wait(tally, TALLY.nap, 0, 0.05);

  /** Stamps the cells if it may write. Returns a check that nobody else has written to some. */
  function begin(cells, writing) {
    count(TALLY.borrows);
    stamp = (stamp + 1) | 0;
    const mine = stamp;
    if (writing) for (const cell of cells) data[cell] = mine;
    const expected = cells.map((cell) => (writing ? mine : data[cell]));
    return (length = cells.length) => {
      linger();
      for (let i = 0; i < length; i++) {
        if (Atomics.load(data, cells[i]) !== expected[i]) return count(TALLY.violations);
      }
    };
  }

  function plain() {
    const { view, cells } = pick();
    const writing = random(2) === 0;
    const guard = checked && (writing ? view.tryReadwrite() : view.tryReadonly());
    if (checked && !guard) return count(TALLY.refusals);
    begin(cells, writing)();
    if (guard) guard.release();
  }

  /** The bytes must stay ours while one guard is exchanged for another. */
  function exchanged() {
    const { part, cells, firstRow } = pick();
    const guard = part.tryReadwrite({ label: 'exchange' });
    if (!guard) return count(TALLY.refusals);
    const verify = begin(cells, true);
    const reader = guard.downgrade();
    verify();
    const row = reader.narrow((whole) => whole.slice(0));
    verify(firstRow.length);
    row.release();
  }

  /** A lease may go stale, but must never show a value that has changed. */
  function leased() {
    let lease;
    try {
      lease = pick().view.lease();
      const first = lease.get(0, 0);
      linger();
      if (lease.get(0, 0) !== first) count(TALLY.violations);
    } catch (error) {
      if (!['ERR_BORROW_CONFLICT', 'ERR_BORROW_STALE'].includes(error.code)) throw error;
    }
    lease?.release();
  }

  async function waited() {
    const { view, cells } = pick();
    const writing = random(2) === 0;
    // Most waits have no time limit, so a lost wake-up shows as a hang.
    const signal = random(8) === 0 ? AbortSignal.timeout(1) : undefined;
    try {
      const guard = await view.acquire(writing ? 'readwrite' : 'readonly', { signal });
      count(TALLY.waits);
      begin(cells, writing)();
      guard.release();
    } catch (error) {
      if (error !== signal?.reason) throw error;
    }
  }

  async function grouped() {
    const [input, output] = [pick(), pick()];
    if (api.overlaps(input.view, output.view)) return;
    const held = await api.acquireAll({ read: { x: input.view }, write: { out: output.view } });
    count(TALLY.waits);
    for (const verify of [begin(input.cells, false), begin(output.cells, true)]) verify();
    held[Symbol.dispose]();
  }

  /** Of all that try for a ticket, at most one may get it, and must find the cells as they were sent. */
  function receive({ ticket, cells, sent }) {
    let guard;
    try {
      guard = api.takeOver(ticket);
    } catch (error) {
      if (error.code === 'ERR_GUARD_RELEASED') return;
      throw error;
    }
    count(TALLY.takeOvers);
    if (cells.some((cell) => Atomics.load(data, cell) !== sent)) count(TALLY.violations);
    begin(cells, true)();
    guard.release();
  }

  /** Offers a borrow to all the other workers at once, and soon tries to take it back. */
  async function handedOver() {
    const { view, cells } = pick();
    const guard = view.tryReadwrite({ label: 'ticket' });
    if (!guard) return count(TALLY.refusals);
    begin(cells, true);
    const message = { ticket: api.handOver(guard), cells, sent: stamp };
    linger();
    tickets.postMessage(message);
    await new Promise((resolve) => setTimeout(resolve));
    receive(message);
  }

  const tickets = new BroadcastChannel(`tickets ${new Int32Array(handle.ledger, 16, 4)}`);
  // The first release has no tickets.
  tickets.onmessage = (event) => api.takeOver && receive(event.data);

  while (Atomics.load(tally, TALLY.stop) === 0) {
    const choice = checked ? random(256) : 255;
    if (choice === 0) await waited();
    else if (choice === 1) await grouped();
    else if (choice < 4) leased();
    else if (choice < 6 && api.handOver) await handedOver();
    else if (choice < 40) exchanged();
    else plain();
    count(TALLY.lanes + lane);
  }
  tickets.close();
}

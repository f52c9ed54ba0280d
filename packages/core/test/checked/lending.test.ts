import { describe, expect, test } from 'vitest';
import { BACKENDS } from '../support/backends.js';
import { codeOf, errorOf } from '../support/errors.js';
import { spawn } from '../threads/support.js';

const CONFLICT = 'ERR_BORROW_CONFLICT';
const CASES = BACKENDS.flatMap(([name, api]) =>
  ['local', 'shared'].map((kind) => [name, kind, api]),
);

describe.each(CASES)('on %s with a %s ledger', (_, kind, api) => {
  const { acquireAll, add, addAssignAsync, borrow, checked, fill, liveBorrows, share, sum, zeros } =
    api;
  const allocate = (length) => {
    const made = zeros(length, { shared: kind === 'shared' });
    if (kind === 'shared') share(made);
    return made;
  };
  /** Runs `body` inside a checked function that writes `out` and reads `input`. */
  const within = (out, input, body) =>
    checked(
      function outer() {
        return body();
      },
      ['write', 'read'],
    )(out, input);

  test('what is held for writing is lent to kernels, borrow and checked functions', () => {
    const x = allocate(6);
    const out = x.slice(':4');
    const inner = checked((part) => fill(part, 2), ['write']);
    within(out, x.slice(4), () => {
      add(zeros(4), 1, out);
      inner(out.slice('2:'));
      borrow({ read: { a: out.slice(0) }, write: { b: out.slice(1) } }, ({ a, b }) =>
        b.set(a.get() + 4),
      );
      expect(sum(x)).toBe(10);
      expect(
        liveBorrows(x)
          .map(({ label }) => label)
          .sort(),
      ).toEqual(['outer argument 0', 'outer argument 1']);
    });
    expect(liveBorrows(x)).toEqual([]);
  });

  test('inner borrows still conflict with each other, with inputs and with other holders', () => {
    const x = allocate(6);
    const out = x.slice(':4');
    using _other = x.slice(5).readonly({ label: 'other' });
    within(out, x.slice(4), () => {
      const heldAgainst = (part) => errorOf(() => x.slice(part).readwrite()).held.label;
      expect([heldAgainst(':5'), heldAgainst('1::2')]).toEqual(['outer argument 1', 'other']);
      expect(within(null, out, () => heldAgainst(':4'))).toBe('outer argument 1');
      expect(codeOf(() => add(out, 1, out))).toBe(CONFLICT);
      using _inner = out.slice(0).readonly({ label: 'inner' });
      expect(heldAgainst(':4')).toBe('inner');
      expect(x.slice(':2').tryReadwrite()).toBeUndefined();
    });
    expect(liveBorrows(x)).toHaveLength(1);
  });

  test('a lease on lent bytes is stale once the lending stops, as the function may have written', async () => {
    const x = allocate(6);
    const [out, input] = [x.slice(':4'), x.slice(4)];
    const leases = within(out, input, () => {
      const taken = [out.lease(), input.lease(), within(null, out, () => out.lease())];
      expect(taken.map(({ stale }) => stale)).toEqual([false, false, false]);
      return taken;
    });
    expect(leases.map(({ stale }) => stale)).toEqual([true, false, true]);
    for (const lease of leases) lease.release();
    await within(out, null, async () => {
      using lease = out.lease();
      await null;
      expect(lease.stale).toBe(true);
    });
    expect(liveBorrows(x)).toEqual([]);
  });

  test('nothing is lent after an await, and the error says so', async () => {
    const out = allocate(4);
    const error = await within(out, null, async () => {
      await addAssignAsync(out, 1);
      return errorOf(() => sum(out));
    });
    expect(error.message).toContain('await');
    expect([error.held.label, sum(out)]).toEqual(['outer argument 0', 4]);
  });

  test('a wait for lent bytes is granted at once, and a wait after an await only after the call', async () => {
    const out = allocate(4);
    const order = [];
    let outsider: Promise<void>;
    const pending = within(out, null, async () => {
      using held = await acquireAll({ write: { out } });
      outsider = out.acquire('readonly').then((guard) => {
        order.push(guard.get(0));
        guard.release();
      });
      held.out.set(0, 3);
    });
    await pending;
    await outsider;
    expect([order, liveBorrows(out)]).toEqual([[3], []]);
  });
});

test('the buffer itself is not lent', () => {
  const { checked, transfer } = BACKENDS[0][1];
  expect(codeOf(() => checked(transfer, ['write'])(new Uint8Array(4)))).toBe(CONFLICT);
});

test('another thread never gets in while bytes are lent', async () => {
  const { checked, fill, share, zeros } = BACKENDS[0][1];
  const out = zeros(4, { shared: true });
  const flags = new Int32Array(new SharedArrayBuffer(12));
  const [START, TRIES, STOP] = [0, 1, 2];
  const granted = spawn().run(
    ({ attach }, handle, flags) => {
      const x = attach(handle);
      let count = 0;
      Atomics.wait(flags, 0, 0);
      while (Atomics.add(flags, 1, 1) < 2000) if (x.tryReadonly()) count++;
      Atomics.store(flags, 2, 1);
      return count;
    },
    share(out),
    flags,
  );
  checked(() => {
    Atomics.store(flags, START, 1);
    Atomics.notify(flags, START);
    while (Atomics.load(flags, STOP) === 0) fill(out, 1);
  }, ['write'])(out);
  expect([await granted, flags[TRIES]]).toEqual([0, 2001]);
});

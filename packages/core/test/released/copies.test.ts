import { describe, expect, test } from 'vitest';
import { beside, ORDERS } from './support.js';

const twice = (value) => [value, value];

describe.each(ORDERS)('with the release %s loaded %s', { timeout: 600_000 }, (commit, order) => {
  const run = (scenario) => beside(commit, order, scenario);

  test("each copy refuses what conflicts with the other's borrows, and nothing else", () => {
    const outcomes = run((released, today) =>
      [released, today].map((holder, at) => {
        const other = [today, released][at];
        const data = new Float64Array(8);
        const guard = holder.view(data).slice('::2').readwrite({ label: 'even' });
        other.view(data).slice('1::2').readwrite().release();
        let refusal: unknown[];
        try {
          other.borrow({ read: { tail: data.subarray(5) } }, () => {});
        } catch (error) {
          const known = error instanceof holder.BorrowConflictError;
          refusal = [error.code, error.held.label, error.byteOffset >> 3, known];
        }
        guard.release();
        return [holder.view !== other.view, refusal, other.liveBorrows(data).length];
      }),
    );
    expect(outcomes).toEqual(twice([true, ['ERR_BORROW_CONFLICT', 'even', 6, true], 0]));
  });

  test('views and guards pass between them', () => {
    const outcomes = run(async (released, today) => {
      const results = [];
      for (const [maker, user] of [
        [released, today],
        [today, released],
      ]) {
        const x = maker.arange(3);
        const out = maker.zeros(3).readwrite();
        user.add(x, x.slice('::-1'), out);
        const pending = user.addAssignAsync(out, x);
        let whileLent: string;
        try {
          out.get(0);
        } catch (error) {
          whileLent = error.code;
        }
        await pending;
        results.push([whileLent, out.toArray(), user.sum(out)]);
        out.release();
      }
      return results;
    });
    expect(outcomes).toEqual(twice(['ERR_BORROW_CONFLICT', [2, 3, 4], 9]));
  });

  test('a waiter that is woken twice while the release shares its buffer is granted once', () => {
    const left = run(async (released, today) => {
      const buffer = new SharedArrayBuffer(320);
      const m = today.view(buffer, { shape: [40, 8] });
      const guard = m.slice(':', 0).readwrite();
      const waits = Array.from({ length: 40 }, async (_, i) => {
        const layout = { byteOffset: 8 * i, shape: [2, 2], byteStrides: [3, 2] };
        (await today.view(buffer, layout).acquire('readwrite')).release();
      });
      // This byte lies in a gap of the first waiter's view, so that one is woken.
      m.slice(0, 1).readwrite().freeze();
      guard.release();
      released.share(released.view(buffer));
      await Promise.all(waits);
      await new Promise((resolve) => setTimeout(resolve, 5));
      return today.liveBorrows(m);
    });
    expect(left).toEqual([]);
  });

  test("each waits for the other's borrows, and ends its leases", () => {
    const outcomes = run(async (released, today) => {
      const results = [];
      for (const [holder, waiter] of [
        [released, today],
        [today, released],
      ]) {
        const data = new Int32Array(4);
        const lease = waiter.view(data).lease();
        const guard = holder.view(data).readwrite();
        const waiting = waiter.view(data).acquire('readonly');
        await null;
        guard.set(0, 7);
        guard.release();
        results.push([lease.stale, (await waiting).get(0)]);
      }
      return results;
    });
    expect(outcomes).toEqual(twice([true, 7]));
  });

  test("today's checks see the release's borrows and take its guards, and it reads today's", () => {
    const outcome = run((released, today) => {
      const codeOf = (action) => {
        try {
          action();
        } catch (error) {
          return error.code;
        }
      };
      const data = new Float64Array(2);
      const ones = today.checked((out) => today.fill(out, 1), ['write']);
      ones(data);
      const old = released.view(data).readwrite();
      const refused = codeOf(() => ones(data));
      const lent = today.borrow({ write: { old } }, (guards) => {
        guards.old.set(0, 5);
        return [codeOf(() => old.get(0)), released.array(guards.old).readonly().toArray()];
      });
      const x = today.arange(3);
      return [refused, lent, old.get(0), released.sum(x), released.sum(x)];
    });
    expect(outcome).toEqual(['ERR_BORROW_CONFLICT', ['ERR_BORROW_CONFLICT', [5, 1]], 5, 3, 3]);
  });

  test("each attaches the other's handle", () => {
    const outcomes = run((released, today) =>
      [released, today].map((sharer, at) => {
        const grid = sharer.zeros([2, 3], { dtype: 'int16', shared: true });
        const guard = grid.slice(':', 1).readwrite();
        const attached = [today, released][at].attach(structuredClone(sharer.share(grid)));
        const refused = attached.slice(0).tryReadonly() === undefined;
        const granted = attached.slice(':', 2).tryReadwrite() !== undefined;
        guard.release();
        return [String(attached), refused, granted];
      }),
    );
    expect(outcomes).toEqual(twice(['int16[2, 3]', true, true]));
  });

  test("a worker with the release alone shares today's ledger, and is reclaimed", () => {
    const outcome = run(async (_, today, url) => {
      const { Worker } = process.getBuiltinModule('node:worker_threads');
      const { once } = process.getBuiltinModule('node:events');
      const grid = today.zeros([2, 3], { shared: true });
      const mine = grid.slice(0).readwrite();
      const source = `
        import { parentPort, workerData } from 'node:worker_threads';
        import { attach } from ${JSON.stringify(url)};
        const grid = attach(workerData);
        globalThis.guard = grid.slice(1).readwrite({ label: 'old' });
        parentPort.postMessage(grid.slice(':', 0).tryReadonly() === undefined && grid.slice(0).tryReadonly() === undefined);
        setInterval(() => {}, 1000);`;
      const worker = new Worker(new URL(`data:text/javascript,${encodeURIComponent(source)}`), {
        workerData: today.share(grid),
        execArgv: [],
      });
      today.watch(worker);
      const [refusedThere] = await once(worker, 'message');
      mine.release();
      const labels = today.liveBorrows(grid).map(({ label }) => label);
      await worker.terminate();
      return [refusedThere, labels, today.liveBorrows(grid).length];
    });
    expect(outcome).toEqual([true, ['old'], 0]);
  });
});

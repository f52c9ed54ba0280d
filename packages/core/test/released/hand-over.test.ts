import { describe, expect, test } from 'vitest';
import { beside, ORDERS } from './support.js';

describe.each(ORDERS)('with the release %s loaded %s', { timeout: 600_000 }, (commit, order) => {
  const run = (scenario) => beside(commit, order, scenario);

  test("either copy's guard is handed over, whichever copy made the book", () => {
    const outcomes = run((released, today) => {
      const codeOf = (action) => {
        try {
          action();
        } catch (error) {
          return error.code;
        }
      };
      const once = (sharer, holder) => {
        const row = sharer.zeros([4], { shared: true });
        const handle = sharer.share(row, { capacity: 2 });
        const guard = holder.attach(handle).readwrite({ label: 'row' });
        guard.set(0, 5);
        const giveBack = guard[Symbol.for('arrayborrow.lend')](true);
        const whileLent = codeOf(() => today.handOver(guard));
        giveBack();
        const ticket = structuredClone(today.handOver(guard));
        const between = [guard.released, released.liveBorrows(row).map(({ label }) => label)];
        const taken = today.takeOver(ticket);
        const after = [taken.get(0), released.liveBorrows(row).length, !row.tryReadonly()];
        taken.release();
        const again = [() => today.takeOver(ticket), () => today.handOver(guard)].map(codeOf);
        const both = [row.readonly(), row.readonly()];
        return [whileLent, between, after, again, both.length];
      };
      return [released, today].flatMap((sharer) => [released, today].map((by) => once(sharer, by)));
    });
    const used = ['ERR_GUARD_RELEASED', 'ERR_GUARD_RELEASED'];
    const expected = ['ERR_BORROW_CONFLICT', [true, ['row']], [5, 1, true], used, 2];
    expect(outcomes).toEqual([expected, expected, expected, expected]);
  });

  test("the release's book needs a spare slot, and without one nothing is lost", () => {
    const outcome = run((released, today) => {
      const row = released.zeros([4], { shared: true });
      released.share(row, { capacity: 2 });
      const whenFull = (action) => {
        const filler = row.slice(3).readonly();
        try {
          action();
        } catch (error) {
          filler.release();
          return [error.code, action()];
        }
      };
      const guard = row.slice(0).readwrite();
      const [sending, ticket] = whenFull(() => today.handOver(guard));
      const [taking, taken] = whenFull(() => today.takeOver(ticket));
      taken.release();
      return [sending, taking, today.liveBorrows(row).length];
    });
    expect(outcome).toEqual(['ERR_LIMIT', 'ERR_LIMIT', 0]);
  });

  test('a worker with the release alone waits through a hand-over, and its watch frees the receiver', () => {
    const outcome = run(async (released, today, url) => {
      const { Worker } = process.getBuiltinModule('node:worker_threads');
      const { once } = process.getBuiltinModule('node:events');
      const { createRequire } = process.getBuiltinModule('node:module');
      const { pathToFileURL } = process.getBuiltinModule('node:url');
      const start = (entry, body, workerData) => {
        const source = `
          import { parentPort, workerData } from 'node:worker_threads';
          const loaded = await import(${JSON.stringify(entry)});
          const api = loaded.default ?? loaded;
          setInterval(() => {}, 1000);
          ${body}`;
        const code = new URL(`data:text/javascript,${encodeURIComponent(source)}`);
        const worker = new Worker(code, { workerData, execArgv: [] });
        released.watch(worker);
        return worker;
      };
      const row = today.zeros([2], { shared: true });
      const ticket = today.handOver(row.readwrite());
      const waiter = start(
        url,
        `const row = api.attach(workerData);
         row.acquire('readonly').then((guard) => parentPort.postMessage(guard.get(0)));
         parentPort.postMessage(api.liveBorrows(row).map(({ thread }) => thread));`,
        ticket.handle,
      );
      const [holders] = await once(waiter, 'message');
      const read = once(waiter, 'message');
      const receiver = start(
        pathToFileURL(createRequire(`${process.cwd()}/`).resolve('@arrayborrow/core/ts')).href,
        `globalThis.guard = api.takeOver(workerData);
         guard.set(0, 9);
         parentPort.postMessage('taken');`,
        ticket,
      );
      await once(receiver, 'message');
      await receiver.terminate();
      const [value] = await read;
      await waiter.terminate();
      return [holders, value, today.liveBorrows(row).length];
    });
    expect(outcome).toEqual([['main'], 9, 0]);
  });
});

import {
  acquireAll,
  type GuardTicket,
  handOver,
  type NdView,
  ReleasedGuardError,
  share,
  takeOver,
  watch,
} from '@arrayborrow/core';
import { Piscina } from 'piscina';
import type { Task } from './task.js';

export type Image = NdView<'uint8', 3>;
export type Pool = Piscina<Task, void>;

const MAX_TILES = 65_536;

/** A pool whose workers' borrows are freed if they die, as they do when a running task is aborted. */
export function createPool(threads: number): Pool {
  const filename = new URL('task.js', import.meta.url).href;
  const pool: Pool = new Piscina({ filename, minThreads: threads, maxThreads: threads });
  const watchAll = (): void => pool.threads.forEach(watch);
  watchAll();
  // Piscina replaces a worker that has died. Watching one twice does no harm.
  pool.on('workerCreate', watchAll);
  return pool;
}

/** The top left corner of each tile. */
function cornersOf([height, width]: readonly number[], tile: number): [number, number][] {
  const corners: [number, number][] = [];
  for (let y = 0; y < height; y += tile) for (let x = 0; x < width; x += tile) corners.push([y, x]);
  return corners;
}

/** Ends the borrow of a ticket that no worker has taken. */
function takeBack(ticket: GuardTicket): void {
  try {
    takeOver(ticket).release();
  } catch (error) {
    if (!(error instanceof ReleasedGuardError)) throw error;
  }
}

/** Blurs `input` into `output`, one task for each tile. Both must be in shared memory. */
export async function blur(
  pool: Pool,
  input: Image,
  output: Image,
  { tile = 64, signal }: { tile?: number; signal?: AbortSignal } = {},
): Promise<void> {
  const corners = cornersOf(input.shape, tile);
  const read: Record<string, Image> = {};
  const write: Record<string, Image> = {};
  for (const [y, x] of corners) {
    const [rows, columns] = [y, x].map((at) => `${Math.max(at - 1, 0)}:${at + tile + 1}`);
    read[`input ${y},${x}`] = input.slice(rows, columns);
    write[`output ${y},${x}`] = output.slice(`${y}:${y + tile}`, `${x}:${x + tile}`);
  }
  // All the tiles are borrowed at once, so each ledger needs room for them.
  for (const image of [input, output]) share(image, { capacity: MAX_TILES });

  // An overlap is refused here, before any work starts. It waits while others use these pixels.
  using held = await acquireAll({ read, write }, { signal });
  const tasks = corners.map(
    ([y, x]): Task => ({
      input: handOver(held[`input ${y},${x}`]),
      output: handOver(held[`output ${y},${x}`]),
      top: Math.min(y, 1),
      left: Math.min(x, 1),
    }),
  );
  const outcomes = await Promise.allSettled(
    tasks.map((task) => pool.run(task, { signal: signal ?? null })),
  );
  // Only now, so that no tile is still being written when the caller hears of a failure.
  const failure = outcomes.find((outcome) => outcome.status === 'rejected');
  if (!failure) return;
  for (const task of tasks) [task.input, task.output].forEach(takeBack);
  throw failure.reason;
}

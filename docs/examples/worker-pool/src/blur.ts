import { type NdView, share, watch } from '@arrayborrow/core';
import { Piscina } from 'piscina';
import type { Task } from './task.js';

export type Image = NdView<'uint8', 3>;
export type Pool = Piscina<Task, void>;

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

/** Blurs `input` into `output`, one task for each tile. Both must be in shared memory. */
export async function blur(
  pool: Pool,
  input: Image,
  output: Image,
  { tile = 64, signal }: { tile?: number; signal?: AbortSignal } = {},
): Promise<void> {
  const [height, width] = input.shape;
  const tasks: Task[] = [];
  for (let y = 0; y < height; y += tile) {
    for (let x = 0; x < width; x += tile) {
      const [top, left] = [Math.min(y, 1), Math.min(x, 1)];
      const around = input.slice(`${y - top}:${y + tile + 1}`, `${x - left}:${x + tile + 1}`);
      const target = output.slice(`${y}:${y + tile}`, `${x}:${x + tile}`);
      tasks.push({ input: share(around.asReadonly()), output: share(target), top, left });
    }
  }
  const outcomes = await Promise.allSettled(
    tasks.map((task) => pool.run(task, { signal: signal ?? null })),
  );
  // Only now, so that no tile is still being written when the caller hears of a failure.
  for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason;
}

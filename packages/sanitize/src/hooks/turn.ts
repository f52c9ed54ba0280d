/** Extra ticks and microtasks leave the order of the program's own as it was. */

// Taken now, since fake timers replace them.
export const { nextTick } = process;
const { queueMicrotask } = globalThis;

let due: (() => void)[] = [];

function runDue(): void {
  const tasks = due;
  due = [];
  for (const task of tasks) task();
}

/**
 * Runs a task once the running code has returned, before any tick or microtask that is queued from now on.
 * Which of the two queues comes first depends on where that code was called from.
 */
export function afterTurn(task: () => void): void {
  if (due.push(task) > 1) return;
  nextTick(runDue);
  queueMicrotask(runDue);
}

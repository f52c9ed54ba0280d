import { spawnSync } from 'node:child_process';

/** What `taskset` prints, or nothing if it fails. Only Linux has it. */
function taskset(...args: string[]): string | undefined {
  const env = { ...process.env, LC_ALL: 'C' };
  const { status, stdout } = spawnSync('taskset', args, { encoding: 'utf8', env });
  return status === 0 ? stdout : undefined;
}

/** The cores that a process may run on, as a list such as `0,2-3`. */
export function coresOf(pid: number): string | undefined {
  return taskset('-c', '-p', `${pid}`)?.trim().split(' ').at(-1);
}

/**
 * Keeps this thread and other processes on one core during `work`. The cores of a virtual machine can differ
 * in speed by two times for minutes on end, which taking turns does not even out.
 */
export async function onOneCore<T>(others: readonly number[], work: () => Promise<T>): Promise<T> {
  const cores = others.length > 0 && coresOf(process.pid);
  if (!cores) return work();
  const pids = [process.pid, ...others].map(String);
  for (const pid of pids) taskset('-c', '-p', `${Number.parseInt(cores, 10)}`, pid);
  try {
    return await work();
  } finally {
    // All threads, since one that began meanwhile has inherited the limit.
    for (const pid of pids) taskset('-a', '-c', '-p', cores, pid);
  }
}

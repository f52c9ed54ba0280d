/** The host's event loop, reached without the timers that a test may have faked. */
import { type Channel, host, unlessRefused } from './host.js';
import { requireStack } from './stack.js';

export { nextTask } from '@arrayborrow/contract/plan';

/** While it is open, its listener keeps the process alive. */
let channel: Channel | undefined;
let holders = 0;
let closing = false;

function closeIfIdle(): void {
  closing = false;
  if (holders > 0) return;
  channel?.port1.close();
  channel = undefined;
}

function openChannel(): Channel | undefined {
  const opened = host.MessageChannel && new host.MessageChannel();
  if (opened) opened.port1.onmessage = closeIfIdle;
  return opened;
}

function letGo(): void {
  if (--holders > 0 || closing || !channel) return;
  // Closing a task later lets a run of short waits share one channel.
  try {
    channel.port2.postMessage(null);
    closing = true;
  } catch {
    closeIfIdle();
  }
}

/**
 * Stops Node, Bun or Deno from exiting until the returned function is called, which must be once only.
 * Other hosts do not exit when they are idle.
 */
export function keepAlive(): () => void {
  if (host.process && !channel) {
    // A port that a full stack left half made crashes Node 20 when it is collected.
    requireStack();
    channel = unlessRefused(openChannel);
  }
  holders++;
  return letGo;
}

/** Calls `callback` after `delay` milliseconds. Returns false if the host has no clock to do it with. */
export function afterDelay(delay: number, callback: () => void): boolean {
  // Sinon, Jest and Vitest leave this clock alone.
  const signal = unlessRefused(() => host.AbortSignal?.timeout?.(delay));
  signal?.addEventListener('abort', callback);
  return (signal ?? unlessRefused(() => host.setTimeout?.(callback, delay))) !== undefined;
}

/** Whether `Atomics.waitAsync` can be used. workerd has it, but cancels a request that waits on it as hung. */
export function canWaitAsync(): boolean {
  const agent = unlessRefused(() => host.navigator?.userAgent);
  return typeof Atomics.waitAsync === 'function' && agent !== 'Cloudflare-Workers';
}

/**
 * Spreads the news of stopped workers through a Node process.
 *
 * Only a worker's parent sees it exit, but the parent need not know every ledger that the worker used,
 * and a parent that is terminated sees nothing at all. So each thread tells the others which workers it
 * started and which have stopped, and every thread reclaims in the ledgers that it has.
 */
import { nodeModule } from '../base/host.js';
import { RangeSet } from './range-set.js';
import { awaitEnd, exitsEarly } from './thread-ends.js';

interface Channel {
  onmessage: (event: { data: News }) => void;
  postMessage(news: News): void;
  unref?(): void;
}

interface NodeThreads {
  readonly threadId: number;
  readonly isMainThread: boolean;
  readonly BroadcastChannel?: new (name: string) => Channel;
  receiveMessageOnPort?(channel: Channel): { message: News } | undefined;
}

/** A message on the channel. Like the ledger's layout, its form is kept for good. */
interface News {
  /** Asks everyone to say what they know. */
  readonly hello?: true;
  /** Pairs of a thread and the thread that started it. */
  readonly parents?: readonly (readonly [number, number])[];
  /** Ranges of threads that have stopped, each from its first to one past its last. */
  readonly stopped?: readonly (readonly [number, number])[];
}

export function nodeThreads(): NodeThreads | undefined {
  return nodeModule('worker_threads');
}

export class WorkerExits {
  private readonly self: number;
  private readonly onStopped: () => void;
  private readonly channel: Channel | undefined;
  private readonly dead = new RangeSet();
  /** The parent of each running worker that has been announced. */
  private readonly parents = new Map<number, number>();
  /** Only a thread that has started workers answers a newcomer. */
  private isParent = false;

  constructor(self: number, onStopped: () => void) {
    this.self = self;
    this.onStopped = onStopped;
    const Channel = nodeThreads()?.BroadcastChannel;
    this.channel = Channel && new Channel('arrayborrow.threads');
    if (!this.channel) return;
    this.channel.onmessage = ({ data }) => this.hear(data);
    this.channel.unref?.();
    this.channel.postMessage({ hello: true });
  }

  has(thread: number): boolean {
    return this.dead.has(thread);
  }

  started(thread: number): void {
    this.isParent = true;
    this.parents.set(thread, this.self);
    this.channel?.postMessage({ parents: [[thread, this.self]] });
  }

  stopped(thread: number): void {
    this.isParent = true;
    // The worker may have announced workers of its own just before it stopped.
    for (let news = this.take(); news; news = this.take()) this.hear(news);
    const news: News = { stopped: [[thread, thread + 1]] };
    this.hear(news);
    this.channel?.postMessage({ stopped: this.dead.ranges });
  }

  private take(): News | undefined {
    try {
      return this.channel && nodeThreads()?.receiveMessageOnPort?.(this.channel)?.message;
    } catch {
      // Not every runtime with these modules can read a channel at once. The event will come.
      return undefined;
    }
  }

  private hear({ hello, parents = [], stopped = [] }: News): void {
    if (hello && this.isParent) {
      this.channel?.postMessage({ parents: [...this.parents], stopped: this.dead.ranges });
    }
    for (const [thread, parent] of parents) this.parents.set(thread, parent);
    let grew = false;
    for (const [from, to] of stopped) grew = this.dead.add(from, to) || grew;
    const ending: number[] = [];
    // Node stops and joins a worker's own workers before it reports that worker's exit. Deno only
    // tells them to stop.
    for (let again = true; again; ) {
      again = false;
      for (const [thread, parent] of this.parents) {
        if (!this.has(thread) && !this.has(parent)) continue;
        this.parents.delete(thread);
        if (exitsEarly() && !this.has(thread)) ending.push(thread);
        else if (this.dead.add(thread, thread + 1)) grew = again = true;
      }
    }
    if (grew) this.onStopped();
    for (const thread of ending) awaitEnd(thread, { ended: () => this.stopped(thread) });
  }
}

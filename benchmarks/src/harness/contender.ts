import { Bench } from 'tinybench';

/** One way to do a piece of work. */
export interface Contender {
  readonly name: string;
  /** The process that does the work, if it is another and should share a core with this one. */
  readonly pid?: number | undefined;
  /** Does the work once, and returns what all contenders must agree on. */
  answer(): Promise<string>;
  /** Repeats the work for about `ms` milliseconds, and returns the median nanoseconds of one. */
  time(ms: number): Promise<number>;
}

/** Something that could not be loaded. */
export class Missing {
  readonly name: string;
  readonly reason: string;

  constructor(name: string, reason: unknown) {
    this.name = name;
    this.reason = (reason instanceof Error ? reason.message : String(reason)).split('\n')[0];
  }
}

/** What `load` gives, or why it fails. */
export async function orMissing<T>(name: string, load: () => T | Promise<T>): Promise<T | Missing> {
  try {
    return await load();
  } catch (error) {
    return new Missing(name, error);
  }
}

/** The contender that `make` builds on a backend or peer, if that is there. */
export function entrant<T>(
  name: string,
  subject: T | Missing,
  make: (subject: T, name: string) => Contender,
): Contender | Missing {
  return subject instanceof Missing ? new Missing(name, subject.reason) : make(subject, name);
}

/** Work that runs in this process. */
export interface Work {
  /**
   * Give a loop as a bound function. Inlined into an arrow function that is seldom called, it would
   * never reach the engine's top tier.
   */
  run(): unknown;
  /** How many operations one `run` does. Short ones loop by themselves, to hide the clock's cost. */
  readonly operations?: number;
  /** Stands in for `run` in the check of agreement, where that does not return the answer. */
  answer?(): unknown;
  /** Sets state that contenders share. It is not timed. */
  prepare?(): void;
}

/** A contender that tinybench times. */
export function local(name: string, work: Work): Contender {
  const { run, operations = 1, answer = run, prepare } = work;
  return {
    name,
    async answer() {
      prepare?.();
      return String(answer());
    },
    async time(ms) {
      prepare?.();
      const bench = new Bench({ time: ms, iterations: 3, warmup: false, throws: true });
      // A returned value would be searched for a duration of its own.
      const [{ result }] = bench.add(name, () => void run(), { async: false }).runSync();
      if (result.state !== 'completed') throw new Error(`${name} ended as ${result.state}.`);
      return (result.latency.p50 * 1e6) / operations;
    },
  };
}

import { Missing } from './contender.js';
import type { Times } from './race.js';

/** `subject` may take at most `limit` times as long as `baseline`. */
export interface Target {
  readonly subject: string;
  readonly baseline: string;
  readonly limit: number;
}

/** `'within noise'` is over the limit by at most {@link NOISE}, and under it in a quarter of the rounds. */
export type Verdict = 'met' | 'within noise' | 'missed' | 'missing';

/** However much the rounds scatter, a ratio further over its limit than this is a miss. */
const NOISE = 1.1;

/** How a target fared. */
export interface Finding extends Target {
  readonly verdict: Verdict;
  /** The median, over the rounds, of the subject's time over the baseline's. */
  readonly ratio?: number;
  /** The lower and upper quartiles of the same ratios. */
  readonly spread?: readonly [number, number];
}

/** A number of bytes that must stay within a limit. */
export interface Amount {
  readonly subject: string;
  readonly limit: number;
  readonly bytes?: number;
  readonly verdict: Verdict;
}

/** The value that has `share` of the values below it, interpolated between neighbours. */
export function quantile(values: readonly number[], share: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  const at = (sorted.length - 1) * share;
  const below = sorted[Math.floor(at)];
  return below + (sorted[Math.ceil(at)] - below) * (at % 1);
}

export function median(values: readonly number[]): number {
  return quantile(values, 0.5);
}

export function judge(target: Target, times: Times): Finding {
  const [subject, baseline] = [target.subject, target.baseline].map((name) => {
    if (!Object.hasOwn(times, name)) throw new Error(`No contender is called '${name}'.`);
    return times[name];
  });
  if (subject instanceof Missing || baseline instanceof Missing) {
    return { ...target, verdict: 'missing' };
  }
  // The machine's speed jumps between levels, and the two contenders' own medians can fall on different ones.
  const ratios = subject.map((time, round) => time / baseline[round]);
  const ratio = median(ratios);
  const spread = [quantile(ratios, 0.25), quantile(ratios, 0.75)] as const;
  const close = spread[0] <= target.limit && ratio <= target.limit * NOISE;
  const over = close ? 'within noise' : 'missed';
  return { ...target, ratio, spread, verdict: ratio <= target.limit ? 'met' : over };
}

export function judgeAmount(subject: string, bytes: number | Missing, limit: number): Amount {
  if (bytes instanceof Missing) return { subject, limit, verdict: 'missing' };
  return { subject, limit, bytes, verdict: bytes <= limit ? 'met' : 'missed' };
}

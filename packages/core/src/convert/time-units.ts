import type { DType } from '../dtype/index.js';
import { DTypeError } from '../errors.js';

const MONTHS: Readonly<Record<string, number | undefined>> = { Y: 12, M: 1 };
const SECONDS: Readonly<Record<string, number | undefined>> = {
  W: 604800,
  D: 86400,
  h: 3600,
  m: 60,
};
/** Each is a thousand times the one before. */
const FRACTIONS = ['as', 'fs', 'ps', 'ns', 'us', 'ms', 's'];

/** A tick in months or else in attoseconds, since months have no fixed length. */
function tickOf({ name }: DType): { length: bigint; inMonths: boolean } | undefined {
  const [, count, unit] = /\[(\d*)(\w+)\]/.exec(name) ?? [];
  if (!unit) return undefined;
  const months = MONTHS[unit];
  const whole = BigInt(count || 1) * BigInt(months ?? SECONDS[unit] ?? 1);
  if (months) return { length: whole, inMonths: true };
  return {
    length: whole * 1000n ** BigInt(SECONDS[unit] ? 6 : FRACTIONS.indexOf(unit)),
    inMonths: false,
  };
}

/** Converts ticks between two time dtypes. As in NumPy, a lossy result is rounded down. */
export function tickConverter(from: DType, to: DType, lossy: boolean): (ticks: bigint) => bigint {
  const [source, target] = [tickOf(from), tickOf(to)];
  if (from.kind !== to.kind || (source && source.inMonths !== target?.inMonths)) {
    throw new DTypeError(`Cannot convert ${from} to ${to}: no fixed factor relates them.`);
  }
  if (!source || !target) return (ticks) => ticks;
  return (ticks) => {
    const exact = ticks * source.length;
    const rest = exact % target.length;
    if (rest && !lossy) {
      throw new DTypeError(
        `Cannot store tick ${ticks} of ${from} as ${to} exactly. Pass cast: 'unsafe' to round it down.`,
      );
    }
    return exact / target.length - (rest < 0n ? 1n : 0n);
  };
}

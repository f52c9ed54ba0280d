import { DTypeError } from '../base/errors.js';
import type { DType } from '../dtype/index.js';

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

function floorDivide(value: bigint, by: bigint): bigint {
  return value / by - (value % by < 0n ? 1n : 0n);
}

// The Gregorian calendar repeats every 400 years, so `Date` need only cover one such cycle.
const CYCLE_MONTHS = 4800n;
const CYCLE_MS = 12_622_780_800_000n;
const ATTOSECONDS_PER_MS = 1_000_000_000_000_000n;

/** When a month begins, in attoseconds. Both count from January 1970. */
function startOfMonth(month: bigint): bigint {
  const cycles = floorDivide(month, CYCLE_MONTHS);
  const rest = Date.UTC(1970, Number(month - cycles * CYCLE_MONTHS));
  return (cycles * CYCLE_MS + BigInt(rest)) * ATTOSECONDS_PER_MS;
}

/** The month in which an instant falls. */
function monthAt(attoseconds: bigint): bigint {
  const ms = floorDivide(attoseconds, ATTOSECONDS_PER_MS);
  const cycles = floorDivide(ms, CYCLE_MS);
  const date = new Date(Number(ms - cycles * CYCLE_MS));
  return cycles * CYCLE_MONTHS + BigInt((date.getUTCFullYear() - 1970) * 12 + date.getUTCMonth());
}

/** Converts ticks between two time dtypes. As in NumPy, a lossy result is rounded down. */
export function tickConverter(from: DType, to: DType, lossy: boolean): (ticks: bigint) => bigint {
  const [source, target] = [tickOf(from), tickOf(to)];
  const needsCalendar = source && target && source.inMonths !== target.inMonths;
  if (from.kind !== to.kind || (source && !target) || (needsCalendar && to.kind !== 'datetime')) {
    throw new DTypeError(`Cannot convert ${from} to ${to}: no fixed factor relates them.`);
  }
  if (!source || !target) return (ticks) => ticks;
  return (ticks) => {
    const given = ticks * source.length;
    const exact = needsCalendar ? (source.inMonths ? startOfMonth : monthAt)(given) : given;
    const isMidMonth = needsCalendar && target.inMonths && startOfMonth(exact) !== given;
    if (!lossy && (isMidMonth || exact % target.length)) {
      throw new DTypeError(
        `Cannot store tick ${ticks} of ${from} as ${to} exactly. Pass cast: 'unsafe' to round it down.`,
      );
    }
    return floorDivide(exact, target.length);
  };
}

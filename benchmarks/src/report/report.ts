import { arch, availableParallelism, cpus, platform } from 'node:os';
import type { Pace } from '../harness/race.js';
import type { Outcome } from '../harness/row.js';

/** What one row found, under its name. */
export interface Result extends Outcome {
  readonly id: string;
  readonly title: string;
}

/** A whole run, as it is written to JSON. */
export interface Report {
  readonly machine: string;
  readonly node: string;
  readonly peers: Record<string, string>;
  readonly pace: Pace;
  readonly results: readonly Result[];
}

export function describeMachine(): string {
  return `${cpus()[0]?.model.trim() ?? 'unknown processor'}, ${availableParallelism()} cores, ${platform()} ${arch()}`;
}

/** Three significant digits, without an exponent. */
export function digits(value: number): string {
  return value.toLocaleString('en', { maximumSignificantDigits: 3 });
}

export function showRatio(ratio: number): string {
  return ratio < 0.001 ? `1/${digits(1 / ratio)}` : ratio.toFixed(ratio < 10 ? 2 : 1);
}

function scaled(value: number, base: number, units: readonly string[]): string {
  let at = 0;
  while (at < units.length - 1 && Math.abs(value) >= base ** (at + 1)) at++;
  return `${digits(value / base ** at)} ${units[at]}`;
}

export function showTime(nanoseconds: number): string {
  return scaled(nanoseconds, 1000, ['ns', 'µs', 'ms', 's']);
}

export function showBytes(bytes: number): string {
  return scaled(bytes, 1024, ['B', 'KiB', 'MiB']);
}

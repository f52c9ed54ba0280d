import { DISJOINT } from '@arrayborrow/contract';
import type { ArrayBorrowError, ErrorCode } from '@arrayborrow/core';

/** A value as text, for a failure message. Unlike JSON it tells `NaN`, `null` and `undefined` apart. */
function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (Object.is(value, -0)) return '-0';
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) return `[${value.map(show).join(', ')}]`;
  const entries = Object.entries(value).map(([key, entry]) => `${key}: ${show(entry)}`);
  return `{ ${entries.join(', ')} }`;
}

/** Throws unless `holds`. `given` is the input, which is turned into text only on failure. */
export function assert(holds: unknown, problem: string, given?: unknown): asserts holds {
  if (!holds) throw new Error(given === undefined ? problem : `${problem}, given ${show(given)}`);
}

/** Throws unless the two are the same primitive, or arrays or plain objects that read the same. */
export function assertEqual(actual: unknown, expected: unknown, given?: unknown): void {
  if (Object.is(actual, expected)) return;
  const [got, wanted] = [show(actual), show(expected)];
  assert(got === wanted, `Expected ${wanted} but got ${got}`, given);
}

/** Returns the error that `action` throws, which must have this code. */
export function assertThrows<E extends ArrayBorrowError>(
  code: ErrorCode,
  action: () => unknown,
  given?: unknown,
): E {
  try {
    // A guard granted by mistake is let go, or it would be reported as a leak as well.
    (action() as { release?(): void } | undefined)?.release?.();
  } catch (error) {
    assert((error as E).code === code, `Expected ${code} but got ${error}`, given);
    return error as E;
  }
  assert(false, `Expected ${code} but nothing was thrown`, given);
}

/** Throws unless `verdict` is a byte that `isShared` accepts if one is `expected`, else `DISJOINT`. */
export function assertVerdict(
  verdict: number,
  expected: boolean,
  isShared: (byte: number) => boolean,
  given: unknown,
): void {
  if (!expected) assert(verdict === DISJOINT, `Expected DISJOINT but got ${verdict}`, given);
  else
    assert(verdict >= 0 && isShared(verdict), `Expected a shared byte but got ${verdict}`, given);
}

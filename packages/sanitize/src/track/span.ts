import { types } from 'node:util';

/** A run of bytes that an operation has. */
export interface Span {
  readonly buffer: ArrayBufferLike;
  /** The first byte, counted from the start of `buffer`. */
  readonly start: number;
  /** One past the last byte. */
  readonly end: number;
  /** The length of `buffer` when the operation started. */
  readonly bufferLength: number;
}

/** Optimised code in Node 24 can find `ArrayBuffer.isView` false for a `DataView`. */
export function isBytes(value: unknown): value is ArrayBufferView {
  return ArrayBuffer.isView(value) || (typeof value === 'object' && types.isDataView(value));
}

/**
 * The span of `length` bytes from `offset` in a view, by default to its end. There is none if the value is
 * no view, or the range is empty or not valid. Node will refuse those, or has nothing to keep.
 */
export function spansOf(value: unknown, offset: unknown = 0, length?: unknown): Span[] {
  if (!isBytes(value) || typeof offset !== 'number') return [];
  const { buffer } = value;
  let start: number;
  let room: number;
  try {
    start = value.byteOffset + offset;
    room = value.byteLength - offset;
  } catch {
    // A DataView throws once its bytes are gone.
    return [];
  }
  const size = typeof length === 'number' ? Math.trunc(length) : room;
  if (!Number.isInteger(offset) || offset < 0 || !(size > 0 && size <= room)) return [];
  return [{ buffer, start, end: start + size, bufferLength: buffer.byteLength }];
}

/** The spans of a view, or of each view in an array. */
export function spansOfAll(value: unknown): Span[] {
  return Array.isArray(value) ? value.flatMap((item) => spansOf(item)) : spansOf(value);
}

/** Like {@link spansOf}, for the calls that also take a bare `ArrayBuffer`. */
export function spansOfAny(value: unknown, offset?: number, length?: number): Span[] {
  const whole = types.isAnyArrayBuffer(value) && value.byteLength > 0;
  return spansOf(whole ? new DataView(value) : value, offset, length);
}

/** Whether two spans share a byte. */
export function meet(a: Span, b: Span): boolean {
  return a.buffer === b.buffer && a.start < b.end && b.start < a.end;
}

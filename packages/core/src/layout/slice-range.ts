/** Reads the two ways to write a range: `'start:stop:step'` and `{ start, stop, step }`. */
import { integer } from '../base/arguments.js';

/** A range along one axis, with Python's meaning: `stop` is excluded and -1 is the last index. */
export interface SliceRange {
  /** The first index. By default, the end of the axis that `step` leads away from. */
  readonly start?: number | null | undefined;
  /** The index to stop before. By default the range runs to the end. */
  readonly stop?: number | null | undefined;
  /** The distance between indices: 1 by default, and never 0. */
  readonly step?: number | null | undefined;
}

/** A range whose parts are integers, or left out. */
type Range = Record<keyof SliceRange, number | undefined>;

const COLON = 58;
const MINUS = 45;
const PLUS = 43;
const ZERO = 48;

/** Reads text that has no spaces, in one pass: splitting it would cost more than the rest of a slice. */
function scan(text: string): Range | undefined {
  const range: Range = { start: undefined, stop: undefined, step: undefined };
  let colons = 0;
  let sign = 0;
  let value: number | undefined;
  for (let at = 0; at <= text.length; at++) {
    const code = at < text.length ? text.charCodeAt(at) : COLON;
    if (code >= ZERO && code < ZERO + 10) {
      value = (value ?? 0) * 10 + (code - ZERO);
    } else if (code === COLON && colons < 3) {
      if (value === undefined && sign !== 0) return undefined;
      if (value && sign === MINUS) value = -value;
      if (colons === 0) range.start = value;
      else if (colons === 1) range.stop = value;
      else range.step = value;
      colons++;
      sign = 0;
      value = undefined;
    } else if ((code === MINUS || code === PLUS) && sign === 0 && value === undefined) {
      sign = code;
    } else {
      return undefined;
    }
  }
  return colons > 1 ? range : undefined;
}

function withoutSpaces(text: string): string {
  return text
    .split(':', 4)
    .map((part) => part.trim())
    .join(':');
}

function bound(value: unknown): number | undefined {
  return value === undefined || value === null ? undefined : integer(value, 'A slice bound');
}

/** The range that `spec` describes, or `undefined` if it is not one. */
export function parseRange(spec: unknown): Range | undefined {
  if (typeof spec === 'string') return scan(spec) ?? scan(withoutSpaces(spec));
  if (Object.prototype.toString.call(spec) !== '[object Object]') return undefined;
  const range = spec as SliceRange;
  for (const key in range) {
    const isKnown = key === 'start' || key === 'stop' || key === 'step';
    if (!isKnown && Object.hasOwn(range, key)) return undefined;
  }
  return { start: bound(range.start), stop: bound(range.stop), step: bound(range.step) };
}

/** The error for a malformed slice, which gives the right spelling of one from Python or Rust. */
import { refuseNearMisses } from '../base/arguments.js';
import { LayoutError } from '../base/errors.js';
import { show } from '../base/text.js';
import { parseRange } from './slice-range.js';

/** Longer text is not worth quoting back. */
const MAX_RESPELT = 200;

/** One axis's spec as source code, if its meaning is plain. */
function respell(part: string): string | undefined {
  const text = part.trim();
  if (/^[+-]?\d+$/.test(text)) return text;
  if (/^(null|None|(\w+\.)?newaxis)$/.test(text)) return 'null';
  if (/^(\.\.\.|…|Ellipsis)$/.test(text)) return "'...'";
  const range = text.replace(/\.\.|;/g, ':').replace(/None/g, '');
  return parseRange(range) && `'${range}'`;
}

/** The arguments that `specs` stand for, as source code. */
function respellAll(specs: readonly unknown[]): string | undefined {
  const isText = (spec: unknown): boolean => spec === null || /^(string|number)$/.test(typeof spec);
  const text = specs.every(isText) ? specs.map(String).join() : '';
  if (text.length > MAX_RESPELT) return undefined;
  const parts = text
    .replace(/^\s*[[(]|,?\s*[\])]?\s*$/g, '')
    .split(',')
    .map(respell);
  return parts.includes(undefined) ? undefined : parts.join(', ');
}

/** The error for `spec`, which is one of `specs`. */
export function badSliceError(spec: unknown, specs: readonly unknown[]): LayoutError {
  const isList = Array.isArray(spec);
  if (typeof spec === 'object' && !(spec && Symbol.iterator in spec)) {
    refuseNearMisses('A slice', spec, ['start', 'stop', 'step']);
  }
  const meant = respellAll(specs);
  const advice = meant
    ? `Did you mean slice(${meant})? Each axis has an argument of its own.`
    : `Use an integer, 'start:stop:step', { start, stop, step }, '...' or null${isList ? ', as one argument for each axis' : ''}.`;
  return new LayoutError(`Cannot slice by ${show(spec)}. ${advice}`);
}

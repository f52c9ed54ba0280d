/** Typed text to arguments. What is not understood is passed on, for the library to refuse. */
import type { SliceSpec } from '@arrayborrow/core';

const NUMBER = /^[+-]?\d+(\.\d+)?$/;

/** The entries of a list, which may be in brackets and end in a comma as Python's may. */
function entries(text: string): (number | string)[] {
  const list = text.trim().replace(/^\[(.*)\]$|^\((.*)\)$/s, '$1$2');
  const parts = list.split(',').map((part) => part.trim());
  if (parts.at(-1) === '') parts.pop();
  return parts.map((part) => (NUMBER.test(part) ? Number(part) : part));
}

/** Reads `4, 8`, `(4, 8)`, `4 8` or `4x8`. */
export function parseShape(text: string): number[] {
  return entries(text.replace(/(?<=\d)(\s*[x×]\s*|\s+)(?=\d)/g, ',')) as number[];
}

/** Reads what NumPy takes between brackets, or the arguments of `slice` with their quotes. */
export function parseSlice(text: string): SliceSpec[] {
  return entries(text).map((entry) => {
    if (typeof entry === 'number') return entry;
    if (entry === 'None' || entry === 'null') return null;
    // Phones turn three dots into one character.
    return entry.replace(/^(['"])(.*)\1$/s, '$2').replace('…', '...');
  });
}

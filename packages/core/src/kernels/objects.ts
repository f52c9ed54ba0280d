/** `copy` and `fill` for the `'object'` dtype, whose plain arrays no backend can see. */
import type { Region } from '@arrayborrow/contract';
import { NotWriteableError } from '../base/errors.js';
import { checkObject } from '../dtype/index.js';
import { Cursor } from '../layout/cursor.js';
import { SLOT_BYTES } from '../memory/memory.js';
import type { Argument } from './argument.js';

/** Gives the value for element number `i` of the output. */
export type ValueAt = (i: number) => unknown;

/** Reads `region`, which is `source` stretched to the shape of `out`. Each value must suit both. */
export function readObjects(source: Argument, region: Region, out: Argument): ValueAt {
  const items = source.memory.items as unknown[];
  const values: unknown[] = [];
  for (const cursor = new Cursor(region); cursor.left > 0; ) {
    const value = checkObject(source.view.dtype, items[cursor.next() / SLOT_BYTES]);
    values.push(checkObject(out.view.dtype, value));
  }
  return (i) => values[region.shape.length === 0 ? 0 : i];
}

/** Throws unless every slot that `out` covers will take a value, so that none or all are written. */
export function checkSlots(out: Argument): void {
  // A type predicate is the caller's code, and may have shortened the array.
  out.memory.require(out.view.layout.end);
  const items = out.memory.items as unknown[];
  for (const cursor = new Cursor(out); cursor.left > 0; ) {
    const slot = cursor.next() / SLOT_BYTES;
    if (!(Object.getOwnPropertyDescriptor(items, slot)?.writable ?? Object.isExtensible(items))) {
      throw new NotWriteableError(
        `Cannot write to slot ${slot} of the array: it is frozen or sealed. Write to a copy.`,
      );
    }
  }
}

export function writeObjects(out: Argument, valueAt: ValueAt): void {
  const items = out.memory.items as unknown[];
  const cursor = new Cursor(out);
  for (let i = 0; cursor.left > 0; i++) items[cursor.next() / SLOT_BYTES] = valueAt(i);
}

/** `copy` and `fill` for the `'object'` dtype, whose plain arrays no backend can see. */
import type { Region } from '@arrayborrow/contract';
import { checkObject } from '../dtype/index.js';
import { NotWriteableError } from '../errors.js';
import { SLOT_BYTES } from '../memory/memory.js';
import { Cursor } from '../view/cursor.js';
import type { Argument } from './argument.js';

/** The values that `region`, which lies within `source`, covers. Each must suit both dtypes. */
export function readObjects(source: Argument, region: Region, out: Argument): unknown[] {
  const items = source.memory.items as unknown[];
  const values: unknown[] = [];
  for (const cursor = new Cursor(region); cursor.left > 0; ) {
    const value = checkObject(source.view.dtype, items[cursor.next() / SLOT_BYTES]);
    values.push(checkObject(out.view.dtype, value));
  }
  return values;
}

/** Sets element number `i` of `out` to `valueAt(i)`, or else leaves every element as it was. */
export function writeObjects(out: Argument, valueAt: (i: number) => unknown): void {
  // A type predicate is the caller's code, and may have shortened the array.
  out.memory.require(out.view.layout.end);
  const items = out.memory.items as unknown[];
  const before: unknown[] = [];
  for (const cursor = new Cursor(out); cursor.left > 0; ) {
    const slot = cursor.next() / SLOT_BYTES;
    const old = items[slot];
    if (!Reflect.set(items, slot, valueAt(before.length))) {
      const undo = new Cursor(out);
      for (const value of before) items[undo.next() / SLOT_BYTES] = value;
      throw new NotWriteableError(
        `Cannot write to slot ${slot} of the array: it is frozen or sealed. Write to a copy.`,
      );
    }
    before.push(old);
  }
}

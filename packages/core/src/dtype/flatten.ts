import { DTypeError } from '../base/errors.js';
import { show } from '../base/text.js';
import type { DType, Field } from './descriptor.js';
import { LITTLE_ENDIAN } from './scalars.js';

/** `'<'` or `'>'`: the byte order of a dtype that is neither a record nor a sub-array. */
export function byteOrderMark(type: DType): string {
  return type.isNative === LITTLE_ENDIAN ? '<' : '>';
}

/**
 * A record as one run of fields and padding, a number standing for that many unused bytes. Both
 * exchange formats need this form, because neither can state an offset.
 */
export function fieldsAndGaps(type: DType, format: string): (Field | number)[] {
  const run: (Field | number)[] = [];
  let end = 0;
  for (const field of type.fields ?? []) {
    if (field.offset < end) {
      throw new DTypeError(
        `${format} cannot describe ${type}: field ${show(field.name)} starts before the one listed ahead of it ends. Use a record whose fields are in order and do not overlap, or 'V${type.itemsize}'.`,
      );
    }
    if (field.offset > end) run.push(field.offset - end);
    run.push(field);
    end = field.offset + field.dtype.itemsize;
  }
  if (type.itemsize > end) run.push(type.itemsize - end);
  return run;
}

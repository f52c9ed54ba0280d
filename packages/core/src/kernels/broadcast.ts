/** NumPy's rule for operands of different shapes. */
import type { Operand } from '@arrayborrow/contract';
import { LayoutError } from '../base/errors.js';
import { showList } from '../base/text.js';
import type { Argument } from './argument.js';

type Shape = readonly number[];

export function sameShape(a: Shape, b: Shape): boolean {
  if (a.length !== b.length) return false;
  for (let axis = 0; axis < a.length; axis++) if (a[axis] !== b[axis]) return false;
  return true;
}

/** The shape that two shapes broadcast to. */
export function commonShape(name: string, a: Shape, b: Shape): Shape {
  if (sameShape(a, b)) return a;
  const [long, short] = a.length < b.length ? [b, a] : [a, b];
  return long.map((length, axis) => {
    const other = short[axis - long.length + short.length] ?? 1;
    if (other === length || other === 1) return length;
    if (length === 1) return other;
    throw new LayoutError(
      `${name} cannot combine shapes ${showList(a)} and ${showList(b)}: counting from the last axis, each pair of lengths must match or include a 1.`,
    );
  });
}

/**
 * An input as the backend wants it: with the output's shape, or of rank 0. With `lenient`, extra
 * leading axes of length 1 are dropped, as in `numpy.copyto`.
 */
export function stretch(label: string, input: Argument, shape: Shape, lenient = false): Operand {
  const own = input.shape;
  if (own.length === 0 || sameShape(own, shape)) return input;
  const added = shape.length - own.length;
  const fits = own.every((length, axis) => length === 1 || length === shape[axis + added]);
  if (!fits || (added < 0 && !lenient)) {
    throw new LayoutError(
      `Cannot broadcast "${label}" of shape ${showList(own)} to the output's shape ${showList(shape)}: counting from the last axis, each length must match or be 1.`,
    );
  }
  const byteStrides = shape.map((length, axis) =>
    own[axis - added] === length ? input.byteStrides[axis - added] : 0,
  );
  return input.part({ shape, byteStrides });
}

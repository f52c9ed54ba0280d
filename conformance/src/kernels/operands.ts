/** Operands in every kind of layout, each in a buffer of its own with unused bytes around it. */
import type { ElementType, Operand } from '@arrayborrow/contract';
import { sizeOf, type Value, writeValue } from '../oracle/elements.js';
import { offsetsOf } from '../oracle/kernels.js';
import { regionAt } from '../regions.js';
import { drawing, type Flavour, type Random } from './values.js';

/** The layouts that an output can have. */
export const LAYOUTS = [
  'contiguous',
  'transposed',
  'reversed',
  'strided',
  'padded',
  'unaligned',
  'swapped',
  'scattered',
  'resizable',
  'shared',
] as const;

export type Layout = (typeof LAYOUTS)[number] | 'broadcast';

/** The layouts that an input can have. */
export const INPUT_LAYOUTS: readonly Layout[] = [...LAYOUTS, 'broadcast'];

/** What every byte holds at first. No element type reads it as NaN or as zero. */
const UNUSED = 0x5b;

function bufferFor(layout: Layout, bytes: number): ArrayBufferLike {
  if (layout === 'resizable') return new ArrayBuffer(bytes, { maxByteLength: 2 * bytes });
  const shared = layout === 'shared' && typeof SharedArrayBuffer === 'function';
  return shared ? new SharedArrayBuffer(bytes) : new ArrayBuffer(bytes);
}

/** An operand whose elements are not yet set. `scattered` mixes all the oddities at random. */
export function blank(
  random: Random,
  type: number,
  shape: readonly number[],
  layout: Layout = 'contiguous',
  itemsize: number = sizeOf(type),
): Operand {
  const has = (oddity: Layout): boolean =>
    layout === oddity || (layout === 'scattered' && random.below(2) === 0);
  const innermostFirst = [...shape.keys()];
  if (!has('transposed')) innermostFirst.reverse();
  if (layout === 'scattered') innermostFirst.push(...innermostFirst.splice(0, random.below(2)));
  const repeated = layout === 'broadcast' ? random.below(shape.length) : -1;
  const axes = shape.map((length): [number, number] => [length, 0]);
  let stride = itemsize * (has('strided') ? 3 : 1) + (layout === 'scattered' ? random.below(2) : 0);
  for (const axis of innermostFirst.filter((each) => each !== repeated)) {
    axes[axis][1] = has('reversed') ? 0 - stride : stride;
    stride *= Math.max(shape[axis], 1) + (has('padded') ? 1 : 0);
  }
  const first = 8 * (1 + random.below(8)) + (has('unaligned') ? 1 + random.below(7) : 0);
  const buffer = bufferFor(layout, first + stride + 64);
  new Uint8Array(buffer).fill(UNUSED);
  return {
    ...regionAt(first, axes, itemsize),
    data: new DataView(buffer),
    type: type as ElementType,
    swapped: has('swapped'),
  };
}

/** Sets the elements of an operand in logical order, and returns it. */
export function filled(operand: Operand, valueAt: (i: number) => Value): Operand {
  for (const [i, at] of offsetsOf(operand).entries()) writeValue(operand, at, valueAt(i));
  return operand;
}

/** An operand of random values. */
export function input(
  random: Random,
  type: number,
  shape: readonly number[],
  layout: Layout,
  flavour: Flavour,
): Operand {
  return filled(blank(random, type, shape, layout), drawing(random, type, flavour));
}

/** Fills a whole buffer with random bytes, which include signalling NaNs and odd `bool`s. */
export function noisy(random: Random, operand: Operand): Operand {
  const bytes = new Uint8Array(operand.data.buffer);
  for (let at = 0; at < bytes.length; at++) bytes[at] = random.below(3) ? random.below(256) : 0xff;
  return operand;
}

/** The same operand over a copy of its buffer. */
export function twinOf(operand: Operand): Operand {
  return { ...operand, data: new DataView(new Uint8Array(operand.data.buffer).slice().buffer) };
}

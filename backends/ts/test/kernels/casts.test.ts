import { DONE, ElementType } from '@arrayborrow/contract';
import { expect, test } from 'vitest';
import { loadBackend } from '../../src/index.js';

const ARRAYS = {
  int8: Int8Array,
  uint8: Uint8Array,
  int16: Int16Array,
  uint16: Uint16Array,
  int32: Int32Array,
  uint32: Uint32Array,
  float32: Float32Array,
  float64: Float64Array,
};
const EDGES = [-0, 1.5, -1, 200, -40_000, 2 ** 24 + 1, 2 ** 31, -(2 ** 40), 1e300, Infinity, NaN];
/** More than one piece of a bulk conversion, and a ragged end. */
const LENGTH = 2 ** 15 + 7;

function operand(name, values) {
  const { buffer, byteOffset, length, BYTES_PER_ELEMENT: itemsize } = values;
  const layout = { byteOffset, itemsize, shape: [length], byteStrides: [itemsize] };
  return { ...layout, data: new DataView(buffer), type: ElementType[name], swapped: false };
}

/** The contract's rule: a float clamps on its way to an integer, and all else converts as in C. */
function expected(value, from, to) {
  if (!from.startsWith('float') || to.startsWith('float')) return value;
  const count = 256 ** ARRAYS[to].BYTES_PER_ELEMENT;
  const least = to.startsWith('u') ? 0 : -count / 2;
  return Math.min(Math.max(value, least), least + count - 1);
}

test.each(Object.keys(ARRAYS))('a long contiguous cast from %s follows the contract', (from) => {
  const whole = ARRAYS[from].from({ length: LENGTH + 1 }, (_, i) => EDGES[i % EDGES.length]);
  const source = whole.subarray(1);
  for (const [to, Type] of Object.entries(ARRAYS)) {
    const padded = new Type(LENGTH + 4).fill(9);
    const want = padded.slice();
    for (let i = 0; i < LENGTH; i++) want[i + 2] = expected(source[i], from, to);
    const out = operand(to, padded.subarray(2, -2));
    expect(loadBackend().copy(operand(from, source), out)).toBe(DONE);
    const firstWrong = padded.findIndex((value, i) => !Object.is(value, want[i]));
    expect(firstWrong, to).toBe(-1);
  }
});

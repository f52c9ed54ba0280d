import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ALL_AXES, DONE } from '../../src/index.js';
import { checkCall, elementCount, Kernel, runCall, splitCall } from '../../src/plan/index.js';
import { operand, reference } from './reference.js';

const shapes = fc
  .array(fc.constantFrom(0, 1, 2, 3, 7, 31, 256, 257, 513, 1100, 2600), { maxLength: 4 })
  .filter((shape) => elementCount(shape.map((length) => length || 1)) < 12_000);

test.each([
  ['add', Kernel.binary, 0],
  ['copy', Kernel.copy, 0],
  ['sum', Kernel.reduce, 0],
  ['min', Kernel.reduce, 1],
  ['dot', Kernel.dot, 0],
])(
  'the blocks of %s are valid, bounded and give the bits of the whole call',
  (_, kernel, op) => {
    const property = fc.property(shapes, fc.nat(1e6), fc.nat(), (shape, seed, pick) => {
      const axis = kernel === Kernel.reduce ? (pick % (shape.length + 1)) - 1 : ALL_AXES;
      const elementwise = kernel === Kernel.binary || kernel === Kernel.copy;
      const kept = axis === ALL_AXES ? [] : shape.filter((_, k) => k !== axis);
      const x = operand(elementwise && pick % 5 === 0 ? [] : shape, seed);
      const y = kernel === Kernel.binary || kernel === Kernel.dot ? operand(shape, seed + 1) : x;
      const [whole, split] = [0, 1].map(() => {
        return { kernel, op, axis, x, y, out: operand(elementwise ? shape : kept, seed + 2) };
      });
      fc.pre(checkCall(whole) === DONE);
      runCall(reference, whole);
      for (const block of splitCall(split, 4096)) {
        expect(checkCall(block)).toBe(DONE);
        for (const part of [block.x, block.y, block.out]) {
          expect(elementCount(part.shape) * 8).toBeLessThanOrEqual(4096);
        }
        runCall(reference, block);
      }
      expect(Buffer.from(split.out.data.buffer).equals(Buffer.from(whole.out.data.buffer))).toBe(
        true,
      );
    });
    fc.assert(property, { seed: 1, numRuns: 150 });
  },
  60_000,
);

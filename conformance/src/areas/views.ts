import { assertEqual } from '../assert.js';
import { overlapCases, sliceCases } from '../cases.js';
import type { Checks } from '../check.js';
import { viewOf } from '../regions.js';

/** Views, through the public API. */
export const views: Checks = {
  'slices have the layout that NumPy gives them'({ api }) {
    for (const given of sliceCases()) {
      const { shape, byteStrides, byteOffset } = given.result;
      const sliced = api.zeros(given.shape).slice(...(given.specs as number[]));
      assertEqual(sliced.shape, shape, given);
      if (shape.includes(0)) continue;
      const used = (strides: readonly number[]): number[] =>
        strides.filter((_, axis) => shape[axis] > 1);
      assertEqual(
        [sliced.byteOffset, used(sliced.byteStrides)],
        [byteOffset, used(byteStrides)],
        given,
      );
    }
  },

  "overlaps gives NumPy's answer on NumPy's cases"({ api }) {
    const cases = overlapCases();
    const buffer = new ArrayBuffer(Math.max(...cases.map(({ bytes }) => bytes)));
    for (const { a, b, overlap } of cases) {
      assertEqual(api.overlaps(viewOf(api, buffer, a), viewOf(api, buffer, b)), overlap, [a, b]);
    }
  },

  'views of different buffers never overlap'({ api }) {
    assertEqual(api.overlaps(api.zeros([4]), api.zeros([4])), false);
  },
};

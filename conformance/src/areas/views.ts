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

  'a view tells its order, and a copy takes the order that is asked for'({ api }) {
    const rows = api.arange(6).reshape(2, 3);
    const columns = api.array(rows, { order: 'F' });
    const views = [rows, columns, rows.slice(0), rows.slice(':', '::2'), rows.slice(':0', '::2')];
    // As NumPy's flags give them.
    assertEqual(
      views.map((each) => [each.isContiguous(), each.isContiguous('C'), each.isContiguous('F')]),
      [
        [true, true, false],
        [false, false, true],
        [true, true, true],
        [false, false, false],
        [true, true, true],
      ],
    );
    const inMemory = api.borrow({ read: { columns } }, (guards) => [
      ...guards.columns.typedArray(),
    ]);
    assertEqual(inMemory, [0, 3, 1, 4, 2, 5]);
    assertEqual(api.overlaps(columns, api.asView(columns, { dtype: 'float64', order: 'F' })), true);
    assertEqual(
      api.overlaps(columns, api.asView(columns, { dtype: 'float64', order: 'C' })),
      false,
    );
  },

  'zerosLike takes a shape and a dtype into new memory'({ api }) {
    const model = api.arange(1, 5, { dtype: Int16Array }).reshape(2, 2);
    const made = api.zerosLike(model);
    assertEqual([`${made}`, [...made.values()]], ['int16[2, 2]', [0, 0, 0, 0]]);
    assertEqual(api.overlaps(made, model), false);
  },

  'byteLength and writeable limit a view'({ api }) {
    const part = api.view(new ArrayBuffer(16), { byteOffset: 4, byteLength: 4, writeable: false });
    assertEqual([part.byteOffset, part.shape, part.writeable], [4, [4], false]);
  },

  'views of different buffers never overlap'({ api }) {
    assertEqual(api.overlaps(api.zeros([4]), api.zeros([4])), false);
  },
};

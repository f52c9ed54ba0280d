import { ALL_AXES, BinaryOp, ElementType, ReduceOp } from '@arrayborrow/contract';
import type { Checks } from '../check.js';
import { nanChecks } from '../kernels/nans.js';
import { blank, filled, INPUT_LAYOUTS, input, LAYOUTS, noisy } from '../kernels/operands.js';
import { binaryCall, copyCall, dotCall, reduceCall, verifyCall } from '../kernels/trial.js';
import { edgesOf, FLAVOURS, Random } from '../kernels/values.js';
import { TYPE_NAMES, writeBits } from '../oracle/elements.js';
import { offsetsOf } from '../oracle/kernels.js';

const TYPES = [...TYPE_NAMES.keys()];
const ARITHMETIC = TYPES.slice(0, ElementType.float16);
const FLOATS = [ElementType.float32, ElementType.float64];
const BINARY_OPS = Object.values(BinaryOp);
const REDUCE_OPS = Object.values(ReduceOp);

const around = (...lengths: number[]): number[] => lengths.flatMap((n) => [n - 1, n, n + 1]);
const upTo = (end: number): number[] => Array.from({ length: end + 1 }, (_, n) => n);

/** Around each width of vector, each unrolling of a few vectors, and a block. */
const LENGTHS = [...upTo(9), ...around(16, 32, 48, 64, 128, 256)];

/** Every tail of lanes, then each shape of the tree up to nine blocks, then deeper trees. */
const SUM_LENGTHS = [
  ...upTo(50),
  ...around(240, 272, ...upTo(8).map((n) => 256 * (n + 1)), 4096, 8192, 3 * 4096),
];

const SHAPES = [[], [1, 1], [3, 0, 2], [2, 3], [70, 3], [3, 70], [19, 17], [5, 1, 7, 9], [2, 131]];

/** Long and short on either side of the axis, around a block of terms and a tile of results. */
const AXIS_SHAPES = [
  ...[[5], [0, 3], [3, 4, 5], [2, 300], [15, 33], [16, 65], [17, 257], [1, 20, 1]],
  ...[
    [255, 3],
    [256, 13],
    [257, 17],
    [769, 13],
    [2, 513, 5],
  ],
];

export const kernels: Checks = {
  'arithmetic is right at every length around a vector or a block'({ backend, seed }) {
    const random = new Random(seed);
    for (const type of ARITHMETIC) {
      for (const length of [...LENGTHS, 1025]) {
        const [x, y] = [0, 1].map(() => input(random, type, [length], 'contiguous', 'edges'));
        for (const op of BINARY_OPS) {
          verifyCall(backend, binaryCall(op, x, y, blank(random, type, [length])));
        }
      }
    }
  },

  'arithmetic is right on every pair of extreme values'({ backend, seed }) {
    const random = new Random(seed);
    for (const type of ARITHMETIC) {
      const edges = edgesOf(type);
      const shape = [edges.length, edges.length];
      const x = filled(blank(random, type, shape), (i) => edges[Math.floor(i / edges.length)]);
      const y = filled(blank(random, type, shape), (i) => edges[i % edges.length]);
      for (const op of BINARY_OPS)
        verifyCall(backend, binaryCall(op, x, y, blank(random, type, shape)));
    }
  },

  'arithmetic takes any layout, scalars, one input twice, and works in place'({ backend, seed }) {
    const random = new Random(seed);
    for (const type of ARITHMETIC) {
      for (const layout of LAYOUTS) {
        for (const shape of [...SHAPES, [random.pick(LENGTHS)], [1100]]) {
          const other = () => (random.below(2) ? layout : random.pick(INPUT_LAYOUTS));
          const [x, y] = [0, 1].map(() =>
            input(random, type, random.below(6) ? shape : [], other(), random.pick(FLAVOURS)),
          );
          const out = input(random, type, shape, layout, 'edges');
          const first = random.pick([x, x, y, out]);
          verifyCall(backend, binaryCall(random.pick(BINARY_OPS), first, y, out));
        }
      }
    }
  },

  'every cast rounds once, clamps or wraps as the contract says'({ backend, seed }) {
    const random = new Random(seed);
    for (const from of TYPES) {
      const edges = edgesOf(from);
      const hard = filled(blank(random, from, [edges.length]), (i) => edges[i]);
      for (const to of TYPES) {
        verifyCall(backend, copyCall(hard, blank(random, to, hard.shape)));
        for (const shape of [[random.pick(LENGTHS)], random.pick(SHAPES), random.pick(SHAPES)]) {
          const given = random.below(6) ? shape : [];
          const source = noisy(random, blank(random, from, given, random.pick(INPUT_LAYOUTS)));
          verifyCall(backend, copyCall(source, blank(random, to, shape, random.pick(LAYOUTS))));
        }
      }
    }
  },

  'every 16-bit float widens exactly'({ backend, seed }) {
    const random = new Random(seed);
    for (const type of [ElementType.float16, ElementType.bfloat16]) {
      const all = blank(random, type, [2 ** 16]);
      for (const [bits, at] of offsetsOf(all).entries()) writeBits(all, at, BigInt(bits));
      verifyCall(backend, copyCall(all, blank(random, ElementType.float32, all.shape)));
    }
  },

  'a copy within one type moves the bits untouched'({ backend, seed }) {
    const random = new Random(seed);
    const raws = [0, 1, 3, 4, 6, 8, 16, 21, 300].map((size) => [ElementType.raw, size]);
    for (const [type, size] of [...TYPES.map((each) => [each]), ...raws]) {
      for (const layout of LAYOUTS) {
        for (const shape of [[random.pick(LENGTHS)], [150], random.pick(SHAPES)]) {
          const given = random.below(3) ? shape : [];
          const other = random.below(2) ? layout : random.pick(INPUT_LAYOUTS);
          const source = noisy(random, blank(random, type, given, other, size));
          verifyCall(backend, copyCall(source, blank(random, type, shape, layout, size)));
        }
      }
    }
  },

  'a transposed copy larger than a tile is right'({ backend, seed }) {
    const random = new Random(seed);
    for (const type of [ElementType.uint8, ElementType.float32, ElementType.int64]) {
      for (const shape of [
        [131, 259],
        [9, 5, 300],
        [1500, 3],
      ]) {
        const source = noisy(random, blank(random, type, shape, 'transposed'));
        verifyCall(backend, copyCall(source, blank(random, type, shape, 'padded')));
      }
    }
  },

  'float sums and dot products keep the order at every length'({ backend, seed }) {
    const random = new Random(seed);
    for (const type of FLOATS) {
      for (const length of SUM_LENGTHS) {
        for (const layout of ['contiguous' as const, random.pick(INPUT_LAYOUTS)]) {
          const [x, y] = [0, 1].map(() => input(random, type, [length], layout, 'rough'));
          verifyCall(backend, reduceCall(random, ReduceOp.sum, x, ALL_AXES));
          verifyCall(backend, dotCall(random, x, y));
        }
      }
    }
  },

  'a float sum of a large transposed array keeps the order'({ backend, seed }) {
    const random = new Random(seed);
    for (const shape of [
      [128, 256],
      [343, 97],
      [33, 1000],
      [40, 29, 31],
    ]) {
      for (const layout of ['transposed', 'scattered'] as const) {
        const x = input(random, random.pick(FLOATS), shape, layout, 'rough');
        verifyCall(backend, reduceCall(random, ReduceOp.sum, x, ALL_AXES));
      }
    }
  },

  'whole reductions are right for every type, layout and kind of value'({ backend, seed }) {
    const random = new Random(seed);
    for (const type of ARITHMETIC) {
      for (const layout of INPUT_LAYOUTS) {
        for (const shape of [...SHAPES, [random.pick(LENGTHS)], [5, 300]]) {
          const flavour = random.below(2) ? 'rough' : random.pick(FLAVOURS);
          const x = input(random, type, shape, layout, flavour);
          const y = random.below(4) ? input(random, type, shape, random.pick(LAYOUTS), flavour) : x;
          verifyCall(backend, dotCall(random, x, y, random.pick(LAYOUTS)));
          for (const op of shape.includes(0) ? [ReduceOp.sum] : REDUCE_OPS) {
            verifyCall(backend, reduceCall(random, op, x, ALL_AXES, random.pick(LAYOUTS)));
          }
        }
      }
    }
  },

  'a lone NaN, zero, infinity or extreme counts wherever it lies'({ backend, seed }) {
    const random = new Random(seed);
    const floats = [
      [1, Number.NaN],
      [0, -0],
      [-0, 0],
      [-0, -0],
      [1, 1 / 0],
      [-1, -1 / 0],
    ];
    for (const type of ARITHMETIC) {
      for (const [usual, odd] of type < ElementType.float32
        ? [
            [1n, -1n],
            [-2n, 3n],
          ]
        : floats) {
        for (const place of upTo(70)) {
          const x = filled(blank(random, type, [71]), (i) => (i === place ? odd : usual));
          for (const op of REDUCE_OPS) verifyCall(backend, reduceCall(random, op, x, ALL_AXES));
        }
      }
    }
  },

  ...nanChecks,

  'each result along an axis is that of its own line'({ backend, seed }) {
    const random = new Random(seed);
    for (const type of [...ARITHMETIC, ...FLOATS]) {
      for (const shape of AXIS_SHAPES) {
        for (const layout of ['contiguous' as const, random.pick(INPUT_LAYOUTS)]) {
          const x = input(
            random,
            type,
            shape,
            layout,
            random.below(3) ? 'rough' : random.pick(FLAVOURS),
          );
          for (const [axis, length] of shape.entries()) {
            for (const op of length === 0 ? [ReduceOp.sum] : REDUCE_OPS) {
              verifyCall(backend, reduceCall(random, op, x, axis, random.pick(LAYOUTS)));
            }
          }
        }
      }
    }
  },

  'a long sum of extreme integers carries into the high bits'({ backend, seed }) {
    const random = new Random(seed);
    for (const type of TYPES.slice(0, ElementType.float32)) {
      const x = filled(blank(random, type, [70_000]), () => -1n);
      verifyCall(backend, reduceCall(random, ReduceOp.sum, x, ALL_AXES));
    }
  },
};

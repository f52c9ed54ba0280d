import { readFileSync } from 'node:fs';
import type { NdView } from '@arrayborrow/core';
import { type Contender, entrant, local, Missing } from '../harness/contender.js';
import { atMost, type Row, timed } from '../harness/row.js';
import { type Api, BACKENDS } from '../peers/field.js';
import type { Python } from '../peers/python.js';

interface Side {
  readonly byteOffset: number;
  readonly shape: number[];
  readonly byteStrides: number[];
  readonly itemsize: number;
}

interface Case {
  readonly bytes: number;
  readonly a: Side;
  readonly b: Side;
  readonly overlap: boolean;
}

/** From NumPy's documentation of `shares_memory`. */
const HARD: Case = {
  bytes: 192_163_377,
  a: { byteOffset: 0, shape: [1049, 1049, 1049], byteStrides: [36674, 61119, 85569], itemsize: 1 },
  b: {
    byteOffset: 64_023_025,
    shape: [1049, 1049, 1],
    byteStrides: [12223, 12224, 1],
    itemsize: 1,
  },
  overlap: false,
};

/** The diagonal of a 10,000 x 10,000 float64 matrix, and its slice `[::2, 1::4]`. */
const DIAGONAL: Case = {
  bytes: 800_000_000,
  a: { byteOffset: 0, shape: [10_000], byteStrides: [80_008], itemsize: 8 },
  b: { byteOffset: 8, shape: [5000, 2500], byteStrides: [160_000, 32], itemsize: 8 },
  overlap: false,
};

function readCases(): Case[] {
  const file = new URL('../../../conformance/cases/overlap.jsonl', import.meta.url);
  const lines = readFileSync(file, 'utf8').trim().split('\n');
  return lines.map((line) => JSON.parse(line));
}

function pair({ view }: Api, { bytes, a, b }: Case): NdView[] {
  const buffer = new ArrayBuffer(bytes);
  return [a, b].map(({ itemsize, ...layout }) =>
    view(buffer, { ...layout, dtype: `V${itemsize}` }),
  );
}

function countOverlaps({ overlaps }: Api, pairs: readonly NdView[][]): number {
  let count = 0;
  for (let i = 0; i < pairs.length; i++) if (overlaps(pairs[i][0], pairs[i][1])) count++;
  return count;
}

const all = timed(
  'overlaps/cases',
  '`overlaps`, conformance cases',
  atMost(0.5, 'NumPy', ...BACKENDS),
  (field) => {
    const cases = readCases();
    const operations = cases.length;
    return [
      ...BACKENDS.map((backend) =>
        entrant(backend, field[backend], (api, name) => {
          const pairs = cases.map((each) => pair(api, each));
          const answer = () => pairs.map(([a, b]) => api.overlaps(a, b));
          return local(name, { run: countOverlaps.bind(null, api, pairs), answer, operations });
        }),
      ),
      entrant('NumPy', field.numpy, (python, name) =>
        python.contender(name, {
          setup: 'pairs = [pair(case) for case in data]; shares = np.shares_memory',
          statement: 'for a, b in pairs: shares(a, b)',
          answer: '[shares(a, b) for a, b in pairs]',
          data: cases,
          operations,
        }),
      ),
    ];
  },
);

/** NumPy takes seconds here, so the run that gives its answer also gives its time for every round. */
function once(python: Python, name: string): Contender {
  let nanoseconds = Number.NaN;
  return {
    name,
    async answer() {
      const [before, shares, after] = await python.evaluate<[number, boolean, number]>(
        'from time import perf_counter as now; a, b = pair(data)',
        '[now(), np.shares_memory(a, b), now()]',
        HARD,
      );
      nanoseconds = (after - before) * 1e9;
      return String(shares);
    },
    time: async () => nanoseconds,
  };
}

const hard = timed(
  'overlaps/hard',
  "`overlaps`, NumPy's hard pair",
  atMost(0.1, 'NumPy', ...BACKENDS),
  (field) => [
    ...BACKENDS.map((backend) =>
      entrant(backend, field[backend], (api, name) => {
        const [a, b] = pair(api, HARD);
        return local(name, { run: () => api.overlaps(a, b, { maxWork: Infinity }) });
      }),
    ),
    entrant('NumPy', field.numpy, once),
  ],
);

const diagonal = timed(
  'overlaps/diagonal',
  '`overlaps`, a diagonal and a stepped grid',
  atMost(1, 'NumPy', ...BACKENDS),
  (field) => [
    ...BACKENDS.map((backend) =>
      entrant(backend, field[backend], (api, name) => {
        const [a, b] = pair(api, DIAGONAL);
        return local(name, { run: () => api.overlaps(a, b) });
      }),
    ),
    entrant('NumPy', field.numpy, (python, name) =>
      python.contender(name, {
        setup: 'a, b = pair(data); shares = np.shares_memory',
        statement: 'shares(a, b)',
        data: DIAGONAL,
      }),
    ),
  ],
);

/** Whether a read borrow of `a` keeps out a write borrow of `b`; `null` if `b` cannot be written. */
function refuses([a, b]: NdView[], { NotWriteableError }: Api): boolean | null {
  const reader = a.readonly();
  try {
    const writer = b.tryReadwrite();
    writer?.release();
    return writer === undefined;
  } catch (error) {
    if (error instanceof NotWriteableError) return null;
    throw error;
  } finally {
    reader.release();
  }
}

const exactness: Row = {
  id: 'overlaps/exactness',
  title: 'Wrong verdicts on a read and a write borrow',
  async run({ auto, rustNumpy }) {
    if (rustNumpy instanceof Missing) return { remarks: ['rust-numpy is missing.'] };
    // rust-numpy divides by the greatest common divisor of the strides, so one must not be 0.
    const cases = readCases().filter(({ a, b }) =>
      [...a.byteStrides, ...b.byteStrides].some(Boolean),
    );
    const verdicts = {
      arrayborrow: cases.map((each) => refuses(pair(auto, each), auto)),
      'rust-numpy': await rustNumpy.evaluate<(boolean | null)[]>(
        '',
        '[rust.refuses(*pair(case)) for case in data]',
        cases,
      ),
    };
    const common = [...cases.keys()].filter((i) =>
      Object.values(verdicts).every((list) => list[i] !== null),
    );
    const overlapping = common.filter((i) => cases[i].overlap);
    const safe = common.filter((i) => !cases[i].overlap);
    const remarks = Object.entries(verdicts).map(
      ([name, refused]) =>
        `${name} refuses ${safe.filter((i) => refused[i]).length} of ${safe.length} safe pairs, and grants ${overlapping.filter((i) => !refused[i]).length} of ${overlapping.length} that share a byte.`,
    );
    return { remarks };
  },
};

export const overlapRows: Row[] = [all, hard, diagonal, exactness];

import type { NdView } from '@arrayborrow/core';
import type { NDArray } from 'numpy-ts';
import { type Contender, entrant, local, type Missing } from '../harness/contender.js';
import { inCopies } from '../harness/copies.js';
import { atMost, type Row, timed } from '../harness/row.js';
import { type Api, BACKENDS, type Field } from '../peers/field.js';
import { ADD, KERNEL_WORKS, type KernelWork } from './kernel-works.js';
import { digest, type Floats, pattern } from './operands.js';

const SMALL_CALLS = 512;

/** How well arrays of 2^16 fit the caches depends on the pages that they get, so each row tries several. */
const PLACEMENTS = 7;

/** `x`, `y` and `out`. The contenders in this process share them, and so their luck in the caches. */
export function operandsOf({ input, output = input, step }: KernelWork, length: number): Floats[] {
  const inputs = [0, 5].map((seed) => pattern(length * step, input, seed));
  return [...inputs, pattern(length, output, 0)];
}

/** Gives the answer of `run`, and makes sure that it is not one left in `out` by another contender. */
function answering(work: KernelWork, out: Floats, run: () => unknown): () => unknown {
  return () => {
    out.fill(Number.NaN);
    const result = run();
    return work.output ? digest(out) : result;
  };
}

function numpyOn(field: Field, work: KernelWork, length: number, copy = 0): Contender | Missing {
  const { input, output, step, numpy } = work;
  return entrant('NumPy', field.numpy, (python, name) =>
    python.contender(name, {
      setup: [
        `x, y = (pattern(${length * step}, '${input}', seed)[::${step}] for seed in (0, 5))`,
        `out = np.ones(${length}, '${output ?? input}')`,
        'add = np.add',
      ].join('\n'),
      statement: numpy,
      copy,
      answer: output ? `(${numpy}, digest(out))[1]` : `float(${numpy})`,
    }),
  );
}

export function numpyTsOn(
  field: Field,
  work: KernelWork,
  inputs: Floats[],
  held: { release(): void }[],
): Contender | Missing {
  return entrant('numpy-ts', field.numpyTs, (np, name) => {
    // It works on arrays in its own WebAssembly memory. Copying them there is not timed.
    const [x, y] = inputs.map((values) => {
      const own: NDArray = np.zeros([values.length], work.input);
      (own.data as Floats).set(values);
      held.push({ release: () => own.dispose() });
      return work.step === 1 ? own : own.slice(`::${work.step}`);
    });
    if (!work.output) return local(name, { run: () => work.numpyTs(np, x, y) });
    const make = () => work.numpyTs(np, x, y) as NDArray;
    return local(name, { run: () => make().dispose(), answer: () => digest(make().data) });
  });
}

function entrantsOf(
  work: KernelWork,
  length: number,
  copy: number,
  field: Field,
  held: { release(): void }[],
): (Contender | Missing)[] {
  const arrays = operandsOf(work, length);
  const [x, y, out] = arrays;
  const steps = [work.step, work.step, 1];
  const entry = (name: string, run: () => unknown, api?: Api): Contender =>
    local(name, { run, answer: answering(work, out, run), prepare: () => api?.setThreads(1) });
  const { scijs } = work;
  return [
    ...BACKENDS.map((backend) =>
      entrant(backend, field[backend], (api, name) => {
        const [a, b, c] = arrays.map(
          (values, i) => api.view(values).slice({ step: steps[i] }) as NdView<'float64'>,
        );
        return entry(name, () => work.ours(api, a, b, c), api);
      }),
    ),
    numpyOn(field, work, length, copy),
    numpyTsOn(field, work, [x, y], held),
    ...(scijs
      ? [
          entrant('ndarray-ops', field.scijs, ({ ndarray, ops }, name) => {
            const [a, b, c] = arrays.map((values, i) => ndarray(values).step(steps[i]));
            return entry(name, () => scijs(ops, a, b, c));
          }),
        ]
      : []),
    entry('plain loop', work.plain.bind(null, x, y, out)),
  ];
}

function kernelRow(work: KernelWork, power: number): Row {
  const inCache = power <= 16;
  const title = `${work.title}, 2^${power}`;
  return timed(`kernel/${work.id}-${power}`, title, work.targets(inCache), (field, held) =>
    inCopies(inCache ? PLACEMENTS : 1, (copy) => entrantsOf(work, 2 ** power, copy, field, held)),
  );
}

function addOften(
  { add }: Api,
  x: NdView<'float64'>,
  y: NdView<'float64'>,
  out: NdView<'float64'>,
) {
  for (let i = 0; i < SMALL_CALLS; i++) add(x, y, out);
}

const small = timed(
  'kernel/small-add',
  '`add` of 16 elements, with its borrows',
  atMost(1, 'NumPy', 'auto'),
  (field) => {
    const arrays = operandsOf(ADD, 16);
    const [x, y, out] = arrays.map((values) => field.auto.view(values as Float64Array));
    const run = addOften.bind(null, field.auto, x, y, out);
    return [
      local('auto', { run, answer: answering(ADD, arrays[2], run), operations: SMALL_CALLS }),
      numpyOn(field, ADD, 16),
    ];
  },
);

const threads = timed(
  'kernel/threads',
  'napi int32 `divide`, 2^20',
  atMost(1 / 1.5, 'one thread', 'two threads'),
  (field, held) =>
    ['one thread', 'two threads'].map((label, at) =>
      entrant(label, field.napi, (api, name) => {
        const [x, y, out] = [0, 5, 0].map((seed) =>
          Int32Array.from(pattern(2 ** 20, 'float64', seed), (value) => 2 * value + 1),
        );
        const run = () => api.divide(x, y, out);
        held.push({ release: () => api.setThreads(0) });
        return local(name, {
          run,
          answer: () => digest(run()),
          prepare: () => api.setThreads(at + 1),
        });
      }),
    ),
);

/** A float sum adds in logical order, which here is far from the memory's. */
const transposed = timed(
  'kernel/transposed-sum',
  'transposed `sum`, 2^20',
  atMost(3, 'NumPy', 'napi'),
  (field) => {
    const values = pattern(2 ** 20, 'float64', 0) as Float64Array;
    return [
      ...BACKENDS.map((backend) =>
        entrant(backend, field[backend], (api, name) => {
          const matrix = api.view(values, { shape: [1024, 1024] }).transpose();
          return local(name, { run: () => api.sum(matrix), prepare: () => api.setThreads(1) });
        }),
      ),
      entrant('NumPy', field.numpy, (python, name) =>
        python.contender(name, {
          setup: `x = pattern(${values.length}, 'float64', 0).reshape(1024, 1024).T`,
          statement: 'x.sum()',
        }),
      ),
    ];
  },
);

export const kernelRows: Row[] = [
  small,
  ...KERNEL_WORKS.flatMap((work) => [16, 20].map((power) => kernelRow(work, power))),
  transposed,
  threads,
];

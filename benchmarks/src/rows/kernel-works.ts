/** Each kernel as each contender spells it. */
import type { NdView } from '@arrayborrow/core';
import type { NdArray } from 'ndarray';
import type scijs from 'ndarray-ops';
import type * as numpyTs from 'numpy-ts';
import type { Target } from '../harness/judge.js';
import { atMost } from '../harness/row.js';
import type { Api } from '../peers/field.js';
import type { FloatName, Floats } from './operands.js';
import * as plain from './plain-loops.js';

type Spelling<Library, Operand> = (of: Library, x: Operand, y: Operand, out: Operand) => unknown;

export interface KernelWork {
  readonly id: string;
  readonly title: string;
  readonly input: FloatName;
  /** Absent for a reduction to a number. */
  readonly output?: FloatName;
  /** The inputs are every `step`th element of their arrays. */
  readonly step: number;
  readonly ours: Spelling<Api, NdView<'float64'>>;
  readonly numpy: string;
  /** numpy-ts takes no output array, so it returns a new one. */
  readonly numpyTs: (np: typeof numpyTs, x: numpyTs.NDArray, y: numpyTs.NDArray) => unknown;
  readonly scijs?: Spelling<typeof scijs, NdArray<Floats>>;
  readonly plain: (x: Floats, y: Floats, out: Floats) => unknown;
  targets(inCache: boolean): Target[];
}

const elementwise = (): Target[] => [
  ...atMost(1, 'NumPy', 'napi'),
  ...atMost(1, 'ndarray-ops', 'wasm', 'ts'),
];

export const ADD: KernelWork = {
  id: 'add',
  title: 'float64 `add`',
  input: 'float64',
  output: 'float64',
  step: 1,
  ours: (api, x, y, out) => api.add(x, y, out),
  numpy: 'add(x, y, out)',
  numpyTs: (np, x, y) => np.add(x, y),
  scijs: (ops, x, y, out) => ops.add(out, x, y),
  plain: plain.add,
  targets: elementwise,
};

function sum(input: FloatName, loop: KernelWork['plain']): KernelWork {
  return {
    id: `sum-${input}`,
    title: `${input} \`sum\``,
    input,
    step: 1,
    ours: (api, x) => api.sum(x),
    numpy: 'add.reduce(x)',
    numpyTs: (np, x) => np.sum(x),
    scijs: (ops, x) => ops.sum(x),
    plain: loop,
    targets: (inCache) => [
      ...(inCache ? atMost(0.5, 'NumPy', 'napi') : []),
      ...atMost(1, 'numpy-ts', 'wasm'),
    ],
  };
}

export const KERNEL_WORKS: readonly KernelWork[] = [
  ADD,
  { ...ADD, id: 'strided-add', title: 'strided `add`', step: 2, plain: plain.addStrided },
  {
    id: 'cast',
    title: 'cast to float32',
    input: 'float64',
    output: 'float32',
    step: 1,
    ours: (api, x, _, out) => api.copy(x, out),
    numpy: 'np.copyto(out, x)',
    numpyTs: (_, x) => x.astype('float32'),
    scijs: (ops, x, _, out) => ops.assign(out, x),
    plain: plain.cast,
    targets: elementwise,
  },
  {
    id: 'dot',
    title: 'float64 `dot`',
    input: 'float64',
    step: 1,
    ours: (api, x, y) => api.dot(x, y),
    numpy: 'x.dot(y)',
    numpyTs: (np, x, y) => np.dot(x, y),
    plain: plain.dot,
    targets: (inCache) => [
      ...atMost(inCache ? 1 : 1.1, 'NumPy', 'napi'),
      ...atMost(1, 'numpy-ts', 'wasm'),
    ],
  },
  sum('float32', plain.sumFloat32),
  sum('float64', plain.sumFloat64),
  {
    id: 'max',
    title: 'float64 `max`',
    input: 'float64',
    step: 1,
    ours: (api, x) => api.max(x),
    numpy: 'np.maximum.reduce(x)',
    numpyTs: (np, x) => np.max(x),
    scijs: (ops, x) => ops.sup(x),
    plain: plain.max,
    targets: () => atMost(1, 'numpy-ts', 'wasm'),
  },
];

/** The wasm backend on operands in its own heap, beside the same calls on operands outside it. */
import type { NdView } from '@arrayborrow/core';
import { wasmHeap } from '@arrayborrow/core/heap';
import { type Contender, entrant, local } from '../harness/contender.js';
import { atMost, type Row, timed } from '../harness/row.js';
import type { Api } from '../peers/field.js';
import { KERNEL_WORKS, type KernelWork } from './kernel-works.js';
import { numpyTsOn, operandsOf } from './kernels.js';
import { digest } from './operands.js';

const IN_HEAP = 'wasm in its heap';
const WORKS = ['add', 'dot', 'sum-float32', 'sum-float64', 'max'];
const SMALL_CALLS = 512;

function contender(name: string, api: Api, work: KernelWork, views: NdView[]): Contender {
  const [x, y, out] = views as NdView<'float64'>[];
  const run = () => work.ours(api, x, y, out);
  const answer = () => {
    const result = run();
    return work.output
      ? api.borrow({ read: { out } }, ({ out }) => digest(out.typedArray()))
      : result;
  };
  return local(name, { run, answer });
}

function kernelRow(work: KernelWork, power: number): Row {
  const title = `${work.title} in a heap, 2^${power}`;
  return timed(`heap/${work.id}-${power}`, title, atMost(1, 'numpy-ts', IN_HEAP), (field, held) => {
    const arrays = operandsOf(work, 2 ** power);
    return [
      entrant(IN_HEAP, field.wasm, (api, name) => {
        // As for numpy-ts, copying the operands there is not timed.
        const heap = wasmHeap({ byteLength: 3 * arrays[0].byteLength });
        const views = arrays.map((values) => heap.array(values, { dtype: work.input }));
        return contender(name, api, work, views);
      }),
      entrant('wasm', field.wasm, (api, name) =>
        contender(
          name,
          api,
          work,
          arrays.map((values) => api.view(values)),
        ),
      ),
      numpyTsOn(field, work, arrays.slice(0, 2), held),
    ];
  });
}

function allocateOften(allocate: () => Partial<Disposable>): void {
  for (let i = 0; i < SMALL_CALLS; i++) allocate()[Symbol.dispose]?.();
}

/** It has no target. */
const allocation = timed('heap/allocate', 'allocating and freeing 1,024 float64', [], (field) => {
  const heap = wasmHeap({ byteLength: 2 ** 16 });
  return Object.entries({
    'heap.zeros': () => heap.zeros(1024),
    zeros: () => field.auto.zeros(1024) as Partial<Disposable>,
  }).map(([name, allocate]) =>
    local(name, { run: allocateOften.bind(null, allocate), operations: SMALL_CALLS }),
  );
});

export const heapRows: Row[] = [
  ...KERNEL_WORKS.filter(({ id }) => WORKS.includes(id)).flatMap((work) =>
    [16, 20].map((power) => kernelRow(work, power)),
  ),
  allocation,
];

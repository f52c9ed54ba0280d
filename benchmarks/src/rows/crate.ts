/** The cost of a call to a function of the Rust crate that reads one element of each of two arrays. */
import { createRequire } from 'node:module';
import type { NdView } from '@arrayborrow/core';
import { type HeapSource, wasmHeap } from '@arrayborrow/core/heap';
import { type Contender, entrant, local, Missing } from '../harness/contender.js';
import { atMost, type Row, timed } from '../harness/row.js';

type Call<X> = (x: X, y: X) => number;
type Guarded = Call<NdView | Float64Array | { readonly view: NdView }>;

interface Addon {
  readonly firstOfSlices: Call<Float64Array>;
  readonly firstOfGuards: Guarded;
  readonly firstOfSendGuards: Guarded;
}

interface Module {
  readonly first_of_slices: Call<Float64Array>;
  readonly first_of_guards: Guarded;
  heapExports(): HeapSource;
}

const LONG = 2 ** 20;

/** `npm run bench` makes release builds of the crate's probe in this folder. */
function load<T>(file: string): T | Missing {
  try {
    return createRequire(import.meta.url)(`../../../packages/addon/out/${file}`);
  } catch (error) {
    return new Missing(file, error);
  }
}

function repeat<X>(call: Call<X>, x: X, y: X, count: number): number {
  let total = 0;
  for (let i = 0; i < count; i++) total += call(x, y);
  return total / count;
}

function calling<X>(name: string, call: Call<X>, [x, y]: X[], count = 512): Contender {
  return local(name, { run: (repeat<X>).bind(null, call, x, y, count), operations: count });
}

function pairOf(
  length: number,
  Memory: new (bytes: number) => ArrayBufferLike = ArrayBuffer,
): Float64Array[] {
  return [1, 2].map((value) => new Float64Array(new Memory(8 * length)).fill(value));
}

const addonRow: Row = timed(
  'crate/napi',
  'Call an addon with two arrays of 2^20',
  [
    ...atMost(4, 'napi-rs slices', 'views', 'typed arrays'),
    ...atMost(15, 'napi-rs slices', 'Send guards, shared'),
  ],
  ({ auto: { view } }, held) => {
    const addon = load<Addon>('napi/index.js');
    const arrays = pairOf(LONG);
    const views = arrays.map((array) => view(array));
    const shared = pairOf(LONG, SharedArrayBuffer).map((array) => view(array));
    const guards = pairOf(LONG).map((array) => view(array).readwrite());
    held.push(...guards);
    return [
      entrant('napi-rs slices', addon, (it, name) => calling(name, it.firstOfSlices, arrays)),
      entrant('views', addon, (it, name) => calling(name, it.firstOfGuards, views)),
      entrant('typed arrays', addon, (it, name) => calling(name, it.firstOfGuards, arrays)),
      entrant('guards', addon, (it, name) => calling(name, it.firstOfGuards, guards)),
      entrant('Send guards, shared', addon, (it, name) =>
        calling(name, it.firstOfSendGuards, shared),
      ),
    ];
  },
);

const moduleRow: Row = timed(
  'crate/wasm-bindgen',
  'Call a wasm-bindgen module with two arrays',
  // The second target says that the cost does not grow with the length, and leaves room for noise.
  [
    ...atMost(0.1, 'wasm-bindgen slices, 2^20', 'in the heap, 2^20'),
    ...atMost(1.2, 'in the heap, 1', 'in the heap, 2^20'),
  ],
  (_, held) => {
    const module = load<Module>('wasm/index.js');
    const inHeap = (length: number) => (it: Module, name: string) => {
      const heap = wasmHeap(it.heapExports());
      const views = pairOf(length).map((array) => heap.array(array));
      held.push(...views.map((each) => ({ release: () => heap.free(each) })));
      return calling(name, it.first_of_guards, views);
    };
    return [
      entrant('wasm-bindgen slices, 1', module, (it, name) =>
        calling(name, it.first_of_slices, pairOf(1)),
      ),
      entrant('wasm-bindgen slices, 2^20', module, (it, name) =>
        calling(name, it.first_of_slices, pairOf(LONG), 1),
      ),
      entrant('in the heap, 1', module, inHeap(1)),
      entrant('in the heap, 2^20', module, inHeap(LONG)),
      entrant('copied, 2^20', module, (it, name) =>
        calling(name, it.first_of_guards, pairOf(LONG), 1),
      ),
    ];
  },
);

export const crateRows: readonly Row[] = [addonRow, moduleRow];

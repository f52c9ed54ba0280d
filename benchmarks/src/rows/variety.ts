import type { NdView } from '@arrayborrow/core';
import type { Api } from '../peers/field.js';

const DTYPES = ['uint8', 'int16', 'int32', 'float16', 'float32', 'float64', 'int64', 'bool', '>f4'];
const SHAPES = [[50], [10, 5], [5, 5, 2], [2, 2, 2, 2]];
const ARRAYS = [Uint8Array, Int16Array, Int32Array, Float32Array, Float64Array, BigInt64Array];
const SPECS = ['::1', { start: 0 }, '0:', { stop: 50 }, '...', { step: 1, stop: 50 }];

function useView(whole: NdView<'float64'>): void {
  const index = whole.shape.map(() => 1);
  for (let i = 0; i < 600; i++) {
    const writer = whole.slice(SPECS[i % SPECS.length]).readwrite({ label: 'variety' });
    writer.set(...index, writer.get(...index));
    whole.tryReadonly();
    writer.release();
    const readers = [whole.readonly(), whole.slice(null, 1).readonly()];
    for (const reader of readers) reader.release();
  }
}

function useTypedArray({ view }: Api, data: ArrayBufferView): void {
  for (let i = 0; i < 100; i++) {
    const reader = view(data).readonly();
    for (let again = 0; again < 5; again++) {
      reader.typedArray();
      reader.raw();
    }
    reader.release();
  }
}

/**
 * Uses many dtypes, ranks, key names, buffers and kinds of borrow, as a real program would. An engine that had
 * seen only one of each would specialise the library to it, and flatter the rows that follow.
 */
export function useVariety(api: Api): void {
  for (const dtype of DTYPES) {
    for (const shape of SHAPES) {
      useView(api.zeros(shape, { dtype }) as NdView<'float64'>);
    }
    const resizable = new ArrayBuffer(400, { maxByteLength: 800 });
    useView(api.view(resizable, { dtype, shape: [50] }) as NdView<'float64'>);
  }
  for (const Type of ARRAYS) useTypedArray(api, new Type(50));
}

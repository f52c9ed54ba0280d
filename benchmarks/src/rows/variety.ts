import type { NdView } from '@arrayborrow/core';
import type { Api } from '../peers/field.js';

const DTYPES = ['uint8', 'int16', 'int32', 'float32', 'float64', 'int64', 'bool', '>f4'];
const SHAPES = [[50], [10, 5], [5, 5, 2], [2, 2, 2, 2]];

/**
 * Uses many dtypes, ranks and kinds of borrow, as a real program would. An engine that had seen only
 * one of each would specialise the library to it, and flatter the rows that follow.
 */
export function useVariety({ zeros }: Api): void {
  for (const dtype of DTYPES) {
    for (const shape of SHAPES) {
      const whole = zeros(shape, { dtype }) as NdView<'float64'>;
      const index = shape.map(() => 1);
      for (let i = 0; i < 1000; i++) {
        const writer = whole.slice('::1').readwrite({ label: 'variety' });
        writer.set(...index, writer.get(...index));
        whole.tryReadonly();
        writer.release();
        const readers = [whole.readonly(), whole.readonly()];
        for (const reader of readers) reader.release();
      }
    }
  }
}

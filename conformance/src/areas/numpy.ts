import type { NdView } from '@arrayborrow/core';
import { assert, assertEqual } from '../assert.js';
import type { Api, Checks } from '../check.js';
import { json } from '../generated/kernels.js';

/** An array as row-major, little-endian bytes. */
interface Stored {
  readonly dtype: string;
  readonly shape: number[];
  readonly hex: string;
}

/** One line of `cases/kernels.jsonl`. */
interface KernelCase {
  readonly kernel: string;
  readonly inputs: Stored[];
  readonly result: Stored;
  readonly axis?: number;
  /** How far a float sum may lie from NumPy's. Without it the values are equal. */
  readonly tolerance?: number;
}

function restore(api: Api, { dtype, shape, hex }: Stored): NdView {
  const bytes = Uint8Array.from(hex.match(/../g) ?? [], (pair) => Number.parseInt(pair, 16));
  return api.view(bytes, { dtype: `<${dtype}` as 'float64', shape });
}

/** Runs every case, through the synchronous kernels or those whose names end in `suffix`. */
async function compare(api: Api, suffix: string): Promise<void> {
  for (const line of JSON.parse(json) as KernelCase[]) {
    const { kernel, inputs, result, axis, tolerance } = line;
    const args: unknown[] = inputs.map((stored) => restore(api, stored));
    if (kernel === 'copy') args.push(api.zeros(result.shape, { dtype: result.dtype as 'float64' }));
    if (axis !== undefined) args.push({ axis });
    const outcome: NdView | number | bigint = await Reflect.get(api, kernel + suffix)(...args);
    const isView = typeof outcome === 'object';
    if (isView)
      assertEqual([outcome.dtype.name, outcome.shape], [result.dtype, result.shape], line);
    const got = isView ? [...outcome.values()] : [outcome];
    const wanted = [...restore(api, result).values()];
    if (tolerance === undefined) {
      assertEqual(got, wanted, line);
    } else {
      const close = wanted.every(
        (value, i) => Math.abs(Number(got[i]) - Number(value)) <= tolerance,
      );
      assert(close, `Expected about ${wanted} but got ${got}`, line);
    }
  }
}

export const numpy: Checks = {
  "the kernels give NumPy's values, dtypes and shapes": ({ api }) => compare(api, ''),
  "the asynchronous kernels give NumPy's values too": ({ api }) => compare(api, 'Async'),
};

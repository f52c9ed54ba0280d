// `tsc` checks these calls against the declarations that wasm-bindgen generated.
import * as probe from '@arrayborrow/addon-probe/wasm';
import { type NdView, record, zeros } from '@arrayborrow/core';
import { wasmHeap } from '@arrayborrow/core/heap';
import { axpy, heapExports, push, rowTotals } from '@arrayborrow/example-wasm';

const vector = wasmHeap(heapExports()).zeros([3]);

axpy(2, new Float64Array(3), vector);
axpy(2, vector.readonly(), zeros([3]).readwrite());
// @ts-expect-error a plain `f64` is exact here
axpy(2, new Float32Array(3), vector);
// @ts-expect-error another rank
axpy(2, zeros([3, 3]), vector);
// @ts-expect-error a read guard cannot be written through
axpy(2, vector, vector.readonly());
// @ts-expect-error a list is not memory
axpy(2, [1, 2, 3], vector);

rowTotals([[1, 2], new Int8Array(2), vector]) satisfies NdView<'float64', 1>;
// @ts-expect-error the result has another dtype
rowTotals([[1]]) satisfies NdView<'float32', 1>;
// @ts-expect-error one level too few
rowTotals([1, 2]);

push(zeros(1, { dtype: record({ position: ['f4', [2]], weight: 'f4' }) }), 1);
// @ts-expect-error a field has another shape
push(zeros(1, { dtype: record({ position: ['f4', [3]], weight: 'f4' }) }), 1);
// @ts-expect-error a field is missing
push(zeros(1, { dtype: record({ position: ['f4', [2]] }) }), 1);

probe.echo_int64(zeros([1, 1], { dtype: 'int64' })) satisfies NdView<'int64'>;
probe.number_each([new Int32Array(1), zeros(1, { dtype: 'int32' })]);
// @ts-expect-error another dtype in a list
probe.number_each([new Uint32Array(1)]);
// @ts-expect-error a Uint8Array is not an array of bool
probe.count_true(new Uint8Array(1));
probe.echo_gappy(zeros(1, { dtype: record({ tag: 'u1', value: 'f8', pair: ['i2', [1, 2]] }) }));
const odd = record({ "größe */ 'x'": 'u1', inner: [record({ flag: 'bool' }), [2]] });
probe.echo_odd_names(zeros(1, { dtype: odd }))?.field("größe */ 'x'") satisfies
  | NdView<'uint8'>
  | undefined;

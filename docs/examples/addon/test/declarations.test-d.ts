// `tsc` checks these calls against the declarations that napi-rs generated.
import * as probe from '@arrayborrow/addon-probe';
import { array, type NdView, record, zeros } from '@arrayborrow/core';
import { axpy, blur, histogram, step, sumOfRows } from '@arrayborrow/example-addon';

const vector = zeros([3]);
const matrix = zeros([3, 3]);
const image = zeros([2, 2, 4], { dtype: 'uint8' });

axpy(2, new Float64Array(3), vector);
axpy(2, vector.readonly(), matrix.slice(0).readwrite());
axpy(2, vector.readwrite(), new Float64Array(new SharedArrayBuffer(24)));
// @ts-expect-error another dtype
axpy(2, new Float32Array(3), vector);
// @ts-expect-error another dtype
axpy(2, zeros([3], { dtype: 'int32' }), vector);
// @ts-expect-error another rank
axpy(2, matrix, vector);
// @ts-expect-error a read guard cannot be written through
axpy(2, vector, vector.readonly());
// @ts-expect-error a list is not memory
axpy(2, [1, 2, 3], vector);

sumOfRows([[1, 2], new Int8Array(2), [3n, 4n].values(), vector]) satisfies NdView<'float64', 1>;
sumOfRows(zeros([2, 2], { dtype: 'int16' }))
  .readonly()
  .get(0) satisfies number;
sumOfRows(matrix.readonly());
// @ts-expect-error one level too few
sumOfRows([1, 2]);
// @ts-expect-error another rank
sumOfRows(vector);
// @ts-expect-error not numbers
sumOfRows([['1']]);

const motion = record({ position: ['f4', [3]], velocity: ['f4', [3]] });
step(zeros(4, { dtype: record({ motion, timeLeft: 'f4', alive: 'bool' }, { align: true }) }), 0.1);
// @ts-expect-error a field is missing
step(zeros(4, { dtype: record({ motion, timeLeft: 'f4' }) }), 0.1);
// @ts-expect-error a field has another dtype
step(zeros(4, { dtype: record({ motion, timeLeft: 'f8', alive: 'bool' }) }), 0.1);

blur(image, image.readwrite(), 1) satisfies Promise<void>;
// @ts-expect-error a typed array has rank 1
blur(new Uint8Array(16), image, 1);
histogram(image) satisfies Promise<NdView<'uint32', 1>>;
histogram(new Uint8ClampedArray(4));
histogram(Buffer.alloc(4));

// A plain `f64` is declared as `number`, which stands for any dtype of numbers.
probe.ranks(array(1), zeros([1, 1, 1, 1]), zeros([1, 1, 1, 1, 1]));
// @ts-expect-error not numbers
probe.ranks(array(true, { dtype: 'bool' }), zeros([1, 1, 1, 1]), zeros([1, 1, 1, 1, 1]));
probe.echoInt64(new BigInt64Array(1)) satisfies NdView<'int64'>;
probe.echoComplex64(zeros(1, { dtype: 'c8' })) satisfies NdView<'complex64'>;
probe.echoPacked(zeros(1, { dtype: record({ tag: 'u1', value: 'c8' }) }));
probe
  .echoLikeGappy([{ tag: 1, value: 2, pair: [[3, 4]] }])
  .field('value') satisfies NdView<'float64'>;
// @ts-expect-error a Uint8Array is not an array of bool
probe.countTrue(new Uint8Array(1));

import { loadBackend } from '@arrayborrow/backend-ts';
import { ALL_AXES, ElementType, INVALID, OUT_OF_BOUNDS, ReduceOp } from '@arrayborrow/contract';
import { type Call, runCall } from '@arrayborrow/contract/plan';
import { type ArrayBorrowError, type ErrorCode, withBackend } from '@arrayborrow/core/ts';
import { assert, assertEqual, assertThrows } from '../assert.js';
import type { Api, Checks, Context } from '../check.js';
import { blank, input, twinOf } from '../kernels/operands.js';
import {
  binaryCall,
  copyCall,
  dotCall,
  firstDifference,
  reduceCall,
  runCallAsync,
} from '../kernels/trial.js';
import { Random } from '../kernels/values.js';

const { float16, float32, int32, raw } = ElementType;

/** A valid call of each kernel. */
function validCalls(random: Random): Call[] {
  const [x, y] = [0, 1].map(() => input(random, float32, [4, 6], 'contiguous', 'rough'));
  return [
    binaryCall(0, x, y, blank(random, float32, x.shape)),
    copyCall(x, blank(random, int32, x.shape)),
    reduceCall(random, ReduceOp.max, x, 1),
    dotCall(random, x, y),
  ];
}

/** Throws unless both forms of the call give one of `statuses` and write nothing. */
async function refused({ backend }: Context, valid: Call, change: object, statuses: number[]) {
  const before = twinOf(valid.out);
  const call = { ...valid, ...change };
  for (const status of [runCall(backend, call), await runCallAsync(backend, call)]) {
    const given = { kernel: valid.kernel, change };
    assert(statuses.includes(status), `Expected status ${statuses} but got ${status}`, given);
    assertEqual(firstDifference(valid.out, before), -1, given);
  }
}

/** The operands that a call really has. */
const rolesOf = ({ x, y }: Call) =>
  x === y ? (['x', 'out'] as const) : (['x', 'y', 'out'] as const);

type Kernel = (...args: unknown[]) => unknown;
type Mistake = [code: ErrorCode, kernel: string, ...args: unknown[]];

/** Mistakes in calling the public kernels on `data`, which has eight elements. */
function mistakes(api: Api, data: Float64Array): Mistake[] {
  const x = api.view(data);
  const other = api.zeros(8);
  return [
    ['ERR_BORROW_CONFLICT', 'add', other, x, x],
    ['ERR_BORROW_CONFLICT', 'subtract', x.slice('1:'), 1, x.slice(':-1')],
    ['ERR_BORROW_CONFLICT', 'multiply', x.slice('::2'), 2, x.slice('::-1').slice('3:7')],
    ['ERR_BORROW_CONFLICT', 'addAssign', x, data],
    ['ERR_BORROW_CONFLICT', 'copy', x.slice('::-1'), x],
    ['ERR_NOT_WRITEABLE', 'fill', x.asReadonly(), 1],
    ['ERR_NOT_WRITEABLE', 'fill', api.view(data, { shape: [3, 3], byteStrides: [8, 8] }), 1],
    ['ERR_DTYPE', 'add', other, new Float32Array(8), x],
    ['ERR_DTYPE', 'addAssign', x.reinterpret('int8'), 128],
    ['ERR_DTYPE', 'sum', x.reinterpret('float16')],
    ['ERR_DTYPE', 'copy', api.zeros(8, { dtype: 'S8' }), x],
    ['ERR_DTYPE', 'fill', x, '1'],
    ['ERR_LAYOUT', 'divide', other, api.zeros(3), x],
    ['ERR_LAYOUT', 'sum', x, { axis: 1 }],
    ['ERR_LAYOUT', 'min', x.slice('0:0')],
    ['ERR_LAYOUT', 'dot', x, x.slice('1:')],
  ];
}

declare function structuredClone<T>(value: T, options: { transfer: unknown[] }): T;

const kernelOf = (api: Api, name: string): Kernel => Reflect.get(api, name);

export const refusals: Checks = {
  async 'an operand that reaches outside its buffer is out of bounds'(context) {
    for (const call of validCalls(new Random(context.seed))) {
      for (const role of rolesOf(call)) {
        const { data, shape, byteStrides } = call[role];
        const detached = new DataView(new ArrayBuffer(data.byteLength));
        structuredClone(detached.buffer, { transfer: [detached.buffer] });
        const bytes = shape.reduce((product, length) => product * length, 4);
        const strided = [-1000, 2 ** 32, 2 ** 40].map((stride) => byteStrides.map(() => stride));
        for (const change of [
          { byteOffset: data.byteLength - bytes + 1 },
          { byteOffset: 2 ** 32 },
          { data: detached },
          ...(shape.length > 0 ? strided.map((each) => ({ byteStrides: each })) : []),
        ]) {
          await refused(context, call, { [role]: { ...call[role], ...change } }, [OUT_OF_BOUNDS]);
        }
      }
    }
  },

  async 'a malformed operand is invalid'(context) {
    const changes = [
      ...[-1, 0.5, Number.NaN, '8'].map((byteOffset) => ({ byteOffset })),
      ...[-1, 14, 1.5, raw, float16].map((type) => ({ type })),
      ...[{ itemsize: 2 }, { shape: null }, { byteStrides: [4, 4, 4] }, { data: undefined }],
      ...[[5], [-1], [1.5]].map((shape) => ({ shape, byteStrides: [0] })),
      { shape: new Array(65).fill(1), byteStrides: new Array(65).fill(0) },
    ];
    for (const call of validCalls(new Random(context.seed))) {
      for (const role of rolesOf(call)) {
        await refused(context, call, { [role]: null }, [INVALID]);
        for (const change of changes) {
          await refused(context, call, { [role]: { ...call[role], ...change } }, [INVALID]);
        }
      }
    }
  },

  async 'an unknown operation or axis, mixed types, or an empty maximum is invalid'(context) {
    const [binary, , reduce, dot] = validCalls(new Random(context.seed));
    const bad: [Call, object][] = [
      ...[-1, 4, 0.5].map((op): [Call, object] => [binary, { op }]),
      ...[-2, 0, 2, 0.5, ALL_AXES].map((axis): [Call, object] => [reduce, { axis }]),
      [reduce, { op: 3 }],
      [reduce, { x: { ...reduce.x, shape: [4, 0] } }],
      [reduce, { out: { ...reduce.out, type: int32 } }],
      [binary, { y: { ...binary.y, type: int32 } }],
      [dot, { y: { ...dot.y, type: int32 } }],
    ];
    for (const [call, change] of bad) await refused(context, call, change, [INVALID]);
  },

  async 'a refused kernel has the same error everywhere, and changes nothing'({ api }) {
    const data = Float64Array.of(1, 2, 3, 4, 5, 6, 7, 8);
    const reference = withBackend(loadBackend());
    const theirs = mistakes(reference, data);
    const lease = api.view(data).lease();
    for (const [i, [code, name, ...args]] of mistakes(api, data).entries()) {
      const { message } = assertThrows(code, () => kernelOf(api, name)(...args), name);
      const expected = assertThrows(code, () => kernelOf(reference, name)(...theirs[i].slice(2)));
      assertEqual(message, expected.message);
      const pending = kernelOf(api, `${name}Async`)(...args) as Promise<ArrayBorrowError>;
      assertEqual((await pending.catch((error) => error)).code, code, `${name}Async`);
      assertEqual(lease.toArray(), [1, 2, 3, 4, 5, 6, 7, 8], name);
      assertEqual(api.liveBorrows(data), [], name);
    }
    lease.release();
  },
};

import { afterEach, expect, test, vi } from 'vitest';
import { ABORTED, ALL_AXES, DONE, INVALID, OUT_OF_BOUNDS } from '../../src/index.js';
import { blockwiseKernels, runCall } from '../../src/plan/index.js';
import { operand, reference, valuesOf } from './reference.js';

afterEach(() => vi.unstubAllGlobals());

/** Kernels that call `between` after each block. */
const kernelsWith = (between = () => {}) =>
  blockwiseKernels(4096, (block) => {
    const status = runCall(reference, block);
    between();
    return status;
  });

test.each([[[]], [['setImmediate']], [['setImmediate', 'MessageChannel']]])(
  'no two full blocks run in one task, on a host that lacks %j',
  async (missing) => {
    for (const name of missing) vi.stubGlobal(name, undefined);
    let sameTask = false;
    let blocks = 0;
    const kernels = kernelsWith(() => {
      expect(sameTask).toBe(false);
      sameTask = true;
      blocks++;
      // Ticks wait for the whole chain of promise jobs, so this marks the end of the task.
      process.nextTick(() => {
        sameTask = false;
      });
    });
    expect(await kernels.copyAsync(operand([2048], 1), operand([2048]))).toBe(DONE);
    expect(blocks).toBe(4);
  },
);

test('an abort straight after the call writes nothing', async () => {
  const controller = new AbortController();
  const out = operand([4]);
  const pending = kernelsWith().copyAsync(operand([4], 1), out, controller.signal);
  controller.abort();
  expect(await pending).toBe(ABORTED);
  expect(valuesOf(out)).toEqual([0, 0, 0, 0]);
});

test('an aborted sum leaves no partial result', async () => {
  const controller = new AbortController();
  const kernels = kernelsWith(() => controller.abort());
  const out = operand([]);
  const x = operand([2000], 1);
  expect(await kernels.reduceAsync(0, x, ALL_AXES, out, controller.signal)).toBe(ABORTED);
  expect(valuesOf(out)).toEqual([0]);
});

test('a transfer between blocks is reported as out of bounds', async () => {
  const x = operand([2000], 1);
  const buffer = x.data.buffer as ArrayBuffer;
  const kernels = kernelsWith(() => structuredClone(buffer, { transfer: [buffer] }));
  expect(await kernels.copyAsync(x, operand([2000]))).toBe(OUT_OF_BOUNDS);
});

test('an operand whose data moves between blocks is followed', async () => {
  const [x, out] = [operand([2000], 1), { ...operand([2000]) }];
  const kernels = kernelsWith(() => {
    const buffer = out.data.buffer as ArrayBuffer;
    out.data = new DataView(structuredClone(buffer, { transfer: [buffer] }));
  });
  expect(await kernels.copyAsync(x, out)).toBe(DONE);
  expect(valuesOf(out)).toEqual(valuesOf(x));
});

test('a bad call resolves to a status', async () => {
  expect(await kernelsWith().copyAsync(operand([3]), operand([4]))).toBe(INVALID);
  expect(await kernelsWith().copyAsync(null as never, operand([4]))).toBe(INVALID);
});

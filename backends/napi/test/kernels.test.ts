import { execFile } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { ALL_AXES, DONE, OUT_OF_BOUNDS } from '@arrayborrow/contract';
import { describe, expect, test, vi } from 'vitest';
import { loadKernels } from '../dist/index.js';
import { backgroundKernels } from '../src/background.js';
import { doubles, filled, scalar } from './programs/operands.mjs';

vi.setConfig({ testTimeout: 180_000 });

const kernels = loadKernels();
const node = (args, env = {}) =>
  promisify(execFile)(process.execPath, args, { env: { ...process.env, ...env } });

// A fault here would be a crash, so each runs in a process of its own.
test.each([
  ['no arguments to an entry point reach outside a buffer', 'fuzz'],
  ['a getter that detaches or shrinks a buffer gets a status', 'getters'],
  ['a transfer, resize or collection in mid-flight gives a result or a status', 'mid-flight'],
  ['a job keeps its buffers alive, and no longer than it runs', 'abandoned'],
  ['no thread touches memory for a worker that has exited', 'terminate'],
])('%s', async (_, name) => {
  const program = fileURLToPath(new URL(`programs/${name}.mjs`, import.meta.url));
  expect(await node(['--expose-gc', program])).toEqual({ stdout: '', stderr: '' });
});

describe('threads', () => {
  const cores = Math.min(availableParallelism(), 256);

  test('a count is kept, capped, or ignored if it is no count', () => {
    const counts = [3, -1, 1.5, Number.NaN, '2', undefined, 1e9, 1];
    expect(counts.map(kernels.setThreads)).toEqual([3, 3, 3, 3, 3, 3, 256, 1]);
  });

  test('ARRAYBORROW_THREADS sets the default, unless it is no count', async () => {
    const program = `import('${new URL('../dist/index.js', import.meta.url)}').then((napi) =>
      console.log([NaN, 2, 0].map(napi.loadKernels().setThreads).join()))`;
    const countsWith = async (value) => {
      const { stdout } = await node(['-e', program], { ARRAYBORROW_THREADS: value });
      return stdout.split(',').map(Number);
    };
    expect(await countsWith('300')).toEqual([256, 2, 256]);
    expect(await countsWith('1')).toEqual([1, 2, 1]);
    const [fallback] = await countsWith('many');
    expect(fallback).toBeGreaterThanOrEqual(1);
    expect(fallback).toBeLessThanOrEqual(cores);
  });
});

describe('in the background', () => {
  const BYTES = 5 << 20;

  test.each([ArrayBuffer, SharedArrayBuffer])(
    'every block of a %o goes to another thread, on shared memory',
    async (Kind) => {
      const start = vi.fn(({ op, x, y, out }) => Promise.resolve(kernels.binary(op, x, y, out)));
      const [x, out] = [filled(new Kind(BYTES), 2), filled(new Kind(BYTES), 0)];
      expect(await backgroundKernels(kernels, start).binaryAsync(2, x, x, out)).toBe(DONE);
      expect(new Float64Array(out.data.buffer).every((value) => value === 4)).toBe(true);
      const blocks = start.mock.calls.map(([block]) => block);
      expect(blocks.reduce((bytes, block) => bytes + block.out.shape[0] * 8, 0)).toBe(BYTES);
      for (const block of blocks) {
        for (const { data } of [block.x, block.y, block.out]) {
          expect(data.buffer instanceof SharedArrayBuffer).toBe(true);
        }
        expect(block.x.data === x.data).toBe(Kind === SharedArrayBuffer);
      }
    },
  );

  test('a block that no thread will take runs on this one', async () => {
    const [x, total] = [filled(new ArrayBuffer(BYTES), 1), scalar()];
    const { reduceAsync } = backgroundKernels(kernels, () => null);
    expect(await reduceAsync(0, x, ALL_AXES, total)).toBe(DONE);
    expect(total.data.getFloat64(0, true)).toBe(BYTES / 8);
  });
});

test('offsets and strides may pass 4 GiB', async () => {
  // The pages that are never touched cost nothing.
  const { data, ...rest } = doubles(new ArrayBuffer(2 ** 32 + 2 ** 16));
  const far = { ...rest, data, byteOffset: 2 ** 32, shape: [8192] };
  const across = { ...rest, data, byteOffset: 8, shape: [2], byteStrides: [2 ** 32] };
  const total = scalar();
  expect(kernels.copy(scalar(2), far)).toBe(DONE);
  expect(await kernels.binaryAsync(2, far, far, far)).toBe(DONE);
  expect(kernels.binary(0, across, scalar(1), across)).toBe(DONE);
  expect(kernels.reduce(0, across, ALL_AXES, total)).toBe(DONE);
  expect([data.getFloat64(8, true), total.data.getFloat64(0, true)]).toEqual([1, 6]);
  expect(kernels.copy(scalar(2), { ...far, shape: [8193] })).toBe(OUT_OF_BOUNDS);
});

/**
 * The calls that transfer or resize a buffer. A move by any other way, such as WebAssembly's own
 * `memory.grow`, is found when the operation ends, and its report has no second stack.
 */
import {
  ReadableByteStreamController,
  ReadableStreamBYOBReader,
  ReadableStreamBYOBRequest,
} from 'node:stream/web';
import { types } from 'node:util';
import workerThreads, { MessagePort } from 'node:worker_threads';
import type { Finding } from '../report/finding.js';
import { report } from '../report/reporter.js';
import { captureTrace } from '../report/trace.js';
import { pending } from '../track/operation.js';
import { isBytes } from '../track/span.js';
import { patch } from './patch.js';

const { structuredClone } = globalThis;

/** Finds the buffers that a call may move. Anything else among the results is passed over. */
type Targets = (self: unknown, args: readonly unknown[]) => readonly unknown[];

const receiver: Targets = (self) => [self];
const firstArgument: Targets = (_self, [chunk]) => (isBytes(chunk) ? [chunk.buffer] : []);
const memoryBuffer: Targets = (self) => [(self as { buffer?: unknown } | undefined)?.buffer];
/** Another kind of iterable might not survive being read twice. */
const transferList: Targets = (_self, [, options]) => {
  const list = Array.isArray(options) ? options : (options as { transfer?: unknown })?.transfer;
  return Array.isArray(list) ? list : [];
};

/** A new `Buffer.poolSize` applies only from the next pool on. */
const FIRST_POOL_SIZE = Buffer.poolSize;

/** Node marks every pool, used up or not, as untransferable. */
function isPool(buffer: ArrayBufferLike): boolean {
  if (buffer.byteLength !== Buffer.poolSize && buffer.byteLength !== FIRST_POOL_SIZE) return false;
  const isMarked = Reflect.get(workerThreads, 'isMarkedAsUntransferable');
  if (isMarked) return isMarked(buffer);
  // Node 20 skips a marked buffer in a transfer list. It refuses any other that is listed twice.
  try {
    structuredClone(undefined, { transfer: [buffer as ArrayBuffer, buffer as ArrayBuffer] });
    return true;
  } catch {
    return false;
  }
}

function hookMove(owner: object | undefined, name: string, targets: Targets): void {
  if (!owner) return;
  // A memory's buffer is untransferable too, and so would pass for a pool.
  const mayTakePool = targets !== memoryBuffer;
  patch(owner, name.slice(name.lastIndexOf('.') + 1), (original, self, args) => {
    const before = targets(self, args)
      .filter(types.isAnyArrayBuffer)
      .map((buffer) => ({
        buffer,
        length: buffer.byteLength,
        wasPool: mayTakePool && isPool(buffer),
      }));
    const result = Reflect.apply(original, self, args);
    const findings: Finding[] = [];
    for (const { buffer, length, wasPool } of before) {
      const operations = buffer.byteLength === length ? undefined : pending.on(buffer);
      if (!operations || (operations.length === 0 && !wasPool)) continue;
      const call = { name, trace: captureTrace() };
      if (wasPool) findings.push({ problem: 'pool', operation: call, start: 0, end: length });
      for (const operation of operations) findings.push(...operation.check(call));
    }
    if (findings.length > 0) report(findings);
    return result;
  });
}

export function hookMoves(): void {
  // `--jitless` leaves out WebAssembly, and a flag can leave out shared memory.
  const { WebAssembly: wasm, SharedArrayBuffer: shared } = globalThis as unknown as {
    WebAssembly?: { Memory: { prototype: object } };
    SharedArrayBuffer?: { prototype: object };
  };
  hookMove(globalThis, 'structuredClone', transferList);
  hookMove(MessagePort.prototype, 'MessagePort.postMessage', transferList);
  for (const key of ['transfer', 'transferToFixedLength', 'resize']) {
    hookMove(ArrayBuffer.prototype, `ArrayBuffer.${key}`, receiver);
  }
  hookMove(shared?.prototype, 'SharedArrayBuffer.grow', receiver);
  hookMove(wasm?.Memory.prototype, 'WebAssembly.Memory.grow', memoryBuffer);
  for (const [type, key] of [
    [ReadableByteStreamController, 'enqueue'],
    [ReadableStreamBYOBReader, 'read'],
    [ReadableStreamBYOBRequest, 'respondWithNewView'],
  ] as const) {
    hookMove(type.prototype, `${type.name}.${key}`, firstArgument);
  }
}

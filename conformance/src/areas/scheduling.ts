import { ABORTED, ALL_AXES, BinaryOp, DONE, ElementType, ReduceOp } from '@arrayborrow/contract';
import { type Call, runCall } from '@arrayborrow/contract/plan';
import { assert, assertEqual } from '../assert.js';
import type { Checks } from '../check.js';
import { blank, INPUT_LAYOUTS, input, LAYOUTS } from '../kernels/operands.js';
import {
  binaryCall,
  copyCall,
  dotCall,
  firstDifference,
  reduceCall,
  runCallAsync,
  summaryOf,
  Trial,
} from '../kernels/trial.js';
import { Random } from '../kernels/values.js';
import { readValue } from '../oracle/elements.js';
import { offsetsOf } from '../oracle/kernels.js';

const { float32, float64, int32 } = ElementType;

/** One call of each kernel on each arithmetic type. */
function* smallCalls(random: Random): Generator<Call> {
  for (let type = 0; type <= float64; type++) {
    const shape = random.pick([[300], [7, 40], [3, 2, 5]]);
    const [x, y] = [0, 1].map(() =>
      input(random, type, shape, random.pick(INPUT_LAYOUTS), 'rough'),
    );
    const out = (of: number) => blank(random, of, shape, random.pick(LAYOUTS));
    yield binaryCall(random.below(4), x, y, out(type));
    yield copyCall(x, out(random.below(ElementType.raw)));
    for (const op of Object.values(ReduceOp)) yield reduceCall(random, op, x, ALL_AXES);
    yield reduceCall(random, random.below(3), x, random.below(shape.length));
    yield dotCall(random, x, y);
  }
}

/** Calls of over 4 MB an operand, which a backend cuts into blocks or shares among threads. */
function* largeCalls(random: Random): Generator<Call> {
  const shape = [1031, 521];
  const x = input(random, float64, shape, 'contiguous', 'rough');
  const y = input(random, float64, shape, 'scattered', 'rough');
  yield binaryCall(BinaryOp.divide, x, y, blank(random, float64, shape));
  yield copyCall(y, blank(random, float32, shape, 'shared'));
  yield dotCall(random, x, y);
  for (const axis of [ALL_AXES, 0, 1]) yield reduceCall(random, ReduceOp.sum, x, axis);
  yield reduceCall(random, ReduceOp.min, y, ALL_AXES);
  yield binaryCall(BinaryOp.subtract, y, x, y);
  const long = input(random, float32, [2 ** 20 + 257], 'shared', 'rough');
  yield reduceCall(random, ReduceOp.sum, long, ALL_AXES);
  yield dotCall(random, long, long);
  const tall = { ...long, shape: [2 ** 18 + 1, 3], byteStrides: [16, 4] };
  yield reduceCall(random, ReduceOp.sum, tall, 0);
  yield reduceCall(random, ReduceOp.sum, { ...tall, type: int32 }, ALL_AXES);
}

export const scheduling: Checks = {
  async 'asynchronous kernels in flight together give the same bits'({ backend, seed }) {
    const trials = [...smallCalls(new Random(seed))].map((call) => new Trial(call));
    const statuses = await Promise.all(trials.map(({ call }) => runCallAsync(backend, call)));
    for (const [i, trial] of trials.entries()) trial.verify(statuses[i]);
  },

  async 'large calls give the same bits at any thread count, awaited or not'({ backend, seed }) {
    try {
      for (const call of largeCalls(new Random(seed))) {
        const trial = new Trial(call);
        for (const threads of [1, 2, 3]) {
          const granted = backend.setThreads(threads);
          assert(
            granted >= 1 && granted <= threads,
            `Asked for ${threads} threads, got ${granted}`,
          );
          trial.verify(runCall(backend, call));
          trial.reset();
          if (threads === 2) continue;
          trial.verify(await runCallAsync(backend, call));
          trial.reset();
        }
      }
    } finally {
      backend.setThreads(0);
    }
  },

  async 'an abort before the call, or in its task, writes nothing'({ backend, seed }) {
    for (const call of smallCalls(new Random(seed))) {
      const { before } = new Trial(call);
      for (const aborted of [true, false]) {
        const signal = { aborted };
        const pending = runCallAsync(backend, call, signal);
        signal.aborted = true;
        assertEqual(await pending, ABORTED, summaryOf(call));
        assertEqual(firstDifference(call.out, before), -1, summaryOf(call));
      }
    }
  },

  async 'after a later abort each element is old or final'({ backend, seed }) {
    const random = new Random(seed);
    const x = input(random, float64, [1031, 521], 'contiguous', 'rough');
    const calls = [
      binaryCall(BinaryOp.add, x, x, blank(random, float64, x.shape)),
      reduceCall(random, ReduceOp.sum, x, 0),
    ];
    for (const call of calls) {
      const trial = new Trial(call);
      for (let looks of [2, 4, 7]) {
        const signal = {
          get aborted() {
            return looks-- <= 0;
          },
        };
        const status = await runCallAsync(backend, call, signal);
        if (status === DONE) trial.verify(status);
        else assertEqual(status, ABORTED, summaryOf(call));
        const torn = offsetsOf(call.out).findIndex((at) => {
          const value = readValue(call.out, at);
          return value !== readValue(trial.before, at) && value !== readValue(trial.after, at);
        });
        assert(torn < 0, `Element ${torn} is neither old nor final`, summaryOf(call));
        trial.reset();
      }
    }
  },
};

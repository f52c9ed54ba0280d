// A worker for `workerd test`. At module scope, workerd refuses timers and random numbers.
import { arange, backendInfo, liveBorrows, sum, sumAsync, view } from '@arrayborrow/core';
import { check } from './check.mjs';
import { printResults } from './print.mjs';

const data = new Float64Array(8);
const atModuleScope = [
  check('a borrow at module scope excludes another, and leaves no claim', [true, 0, 3], () => {
    const guard = view(data).readwrite();
    guard.set(1, 3);
    const refused = view(data).tryReadonly() === undefined;
    guard.release();
    return [refused, liveBorrows(data).length, data[1]];
  }),
  check('a kernel at module scope runs on ts', ['ts', 6], () => [
    backendInfo().name,
    sum(arange(4)),
  ]),
];

async function waitInHandler() {
  const holder = view(data).readwrite();
  const waiting = view(data).acquire('readonly');
  holder.set(1, 4);
  holder.release();
  const guard = await waiting;
  const seen = guard.get(1);
  guard.release();
  return [seen, await sumAsync(data), liveBorrows(data).length];
}

export default {
  async test() {
    const later = check(
      'a handler can then wait, and run an async kernel',
      [4, 4, 0],
      waitInHandler,
    );
    printResults(await Promise.all([...atModuleScope, later]));
  },
};

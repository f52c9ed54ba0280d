// `node full-stack.mjs KIND` runs out of stack at every point of every operation, and prints the
// operations that left a claim behind.
import { setDebug, share, zeros } from '@arrayborrow/core';
import { leftOn, OPERATIONS } from './operations.mjs';

const kind = process.argv[2];
setDebug(kind === 'debug');
process.on('warning', () => {});

function fresh() {
  const x = zeros([4, 2], { shared: kind === 'shared' });
  if (kind === 'shared') share(x, { capacity: 16 });
  return x;
}

/** Calls `action` below so many words of arguments. */
function beneath(words, action) {
  return Reflect.apply(() => action(), undefined, new Array(words));
}

function mostWords() {
  let words = 0;
  for (let step = 2 ** 20; step >= 1; step /= 2) {
    try {
      beneath(words + step, () => {});
      words += step;
    } catch {}
  }
  return words;
}

/** Gives an operation more and more stack until it succeeds. `step` is in words. */
async function sweep(operation, step, found) {
  await undefined;
  const most = mostWords();
  let failures = 0;
  for (let room = 0; room < most; room += step) {
    const [x, keep] = [fresh(), []];
    let failed = false;
    try {
      await beneath(most - room, () => operation(x, keep));
    } catch (error) {
      if (!/call stack|Stack overflow/.test(`${error} ${error.cause}`)) found.add(`threw ${error}`);
      failed = true;
    }
    for (const claim of leftOn(x, keep)) found.add(`left ${claim}`);
    if (!failed) break;
    failures++;
  }
  if (failures === 0) found.add('never ran out');
}

const faults = {};
for (const [name, operation] of Object.entries(OPERATIONS)) {
  if (name === 'transfer' && kind === 'shared') continue;
  const found = new Set();
  // The first sweep meets functions that are not compiled yet, and compiling takes 40 KB of stack.
  await sweep(operation, 16, found);
  await sweep(operation, 2, found);
  if (found.size > 0) faults[name] = [...found];
}
console.log(JSON.stringify(faults));

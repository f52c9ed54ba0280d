// `node full-stack.mjs ENTRY LEDGER` runs out of stack at every point of a borrow among many others, and
// prints what the ledger has got wrong afterwards.
const [entry, ledger] = process.argv.slice(2);
const { liveBorrows, share, zeros } = await import(entry);
const COUNT = 300;
const ROUNDS = 3;

const m = zeros([2 * COUNT, 2 * COUNT], { dtype: 'uint8', shared: ledger === 'shared' });
if (ledger === 'shared') share(m, { capacity: COUNT + 1 });
const cells = Array.from({ length: COUNT }, (_, i) => m.slice(2 * i, 2 * ((i * 77) % COUNT)));
const guards = [];
const other = zeros(1);

/** Whether `action` succeeds below so many words of arguments. */
function fits(words, action) {
  try {
    Reflect.apply(() => action(), undefined, new Array(words));
    return true;
  } catch (error) {
    if (error instanceof RangeError) return false;
    throw error;
  }
}

let most = 0;
for (let step = 2 ** 20; step >= 1; step /= 2) if (fits(most + step, () => {})) most += step;

let failures = 0;
/** Gives `action` more and more stack until it succeeds. */
function sweep(action, step) {
  for (let room = 0; !fits(most - room, action); room += step) {
    failures++;
    // With the stack empty again, this ends any claim that the failure left stranded.
    liveBorrows(other);
  }
}

const faults = new Set();
for (let turn = 0; turn < ROUNDS * COUNT && faults.size === 0; turn++) {
  const at = (turn * 131) % COUNT;
  // The first turns meet functions that are not compiled yet, and compiling takes 40 KB of stack.
  const step = turn < 20 ? 64 : 3 + (turn % 5);
  sweep(() => guards[at]?.release(), step);
  sweep(() => {
    guards[at] = cells[at].readwrite();
  }, step);
  // Rows and columns between the cells, which have the claims ordered in two ways.
  const gap = turn % 2 ? m.slice(2 * at + 1) : m.slice(':', 2 * at + 1);
  let passing;
  sweep(() => {
    passing = gap.readonly();
  }, step);
  passing.release();
  if (turn % 50 !== 49) continue;
  const held = cells.filter((_, i) => guards[i]);
  if (liveBorrows(m).length !== held.length) faults.add('the list of borrows is wrong');
  if (held.some((cell) => cell.tryReadonly())) faults.add('a held cell was granted');
}
if (failures === 0) faults.add('never ran out');
console.log(JSON.stringify([...faults]));

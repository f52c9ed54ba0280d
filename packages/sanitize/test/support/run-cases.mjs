/**
 * `node run-cases.mjs wrong|right` runs each case of the folder `cases`, and marks its start on standard
 * error. A case is `{ expected, run(wrong) }`. One that expects nothing has no wrong twin.
 */
import { writeSync } from 'node:fs';
import { CASES } from './all-cases.mjs';
import { closePeers } from './peers.mjs';

const wrong = process.argv[2] === 'wrong';

for (const [title, { expected, run }] of Object.entries(CASES)) {
  if (wrong && !expected) continue;
  writeSync(2, `case: ${title}\n`);
  await run(wrong);
  await closePeers();
}
console.log('done');

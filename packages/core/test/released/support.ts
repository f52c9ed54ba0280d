import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { RELEASED, releasedCore } from '../../../../scripts/release/released.mjs';
import { runModule } from '../support/child.js';

export const COMMITS = RELEASED.map((commit) => commit.slice(0, 7));

/** The URL of an entry point of a released core. */
export function releasedEntry(commit: string, entry = 'ts') {
  return pathToFileURL(join(releasedCore(commit), `dist/node/${entry}.js`)).href;
}

/** For `describe.each`. The copy that loads first supplies the ledger. */
export const ORDERS = COMMITS.flatMap((commit) => [
  [commit, 'first'],
  [commit, 'second'],
]);

/**
 * Loads a released core and today's in a new process, and gives what `scenario(released, today, url)`
 * returns. The scenario is sent as text, so it cannot use anything around it.
 */
export function beside(commit: string, order: string, scenario) {
  const url = releasedEntry(commit);
  const imports = [
    `const released = await import(${JSON.stringify(url)});`,
    `const today = await import('@arrayborrow/core');`,
  ];
  return runModule(`
    ${(order === 'first' ? imports : imports.toReversed()).join('\n')}
    console.log(JSON.stringify(await (${scenario})(released, today, ${JSON.stringify(url)})));`)
    .result;
}

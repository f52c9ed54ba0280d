import { expect, test } from 'vitest';
import { RUNTIMES, runOn } from '../../../packaging/test/support/runtimes.js';
import { COMMITS, releasedEntry } from '../../core/test/released/support.js';
import { PACKAGE } from './support.js';

test.each(RUNTIMES)("on %s, a worker's bytes are freed once its work has stopped", async (name) => {
  const program = ['test/programs/terminate.mjs', releasedEntry(COMMITS[0])];
  // The loader that napi-rs writes asks about the system.
  const found = await runOn(name, program, PACKAGE, ['--allow-all']);
  const isDeno = name === 'Deno';
  expect(found).toEqual({
    overwritten: [],
    left: 0,
    released: isDeno ? 'ARRAYBORROW_NOT_RECLAIMED' : 'freed',
    spinning: isDeno,
  });
});

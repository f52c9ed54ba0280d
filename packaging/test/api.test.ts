import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { REPORTS, writeReports } from '../api.mjs';

const ADVICE =
  'The public API has changed. If that is meant, run `npm run api` and add a changeset';

test('the public API is that of the committed reports', () => {
  const fresh = join(inject('scratch'), 'api');
  writeReports(fresh);
  expect(readdirSync(fresh), ADVICE).toEqual(readdirSync(REPORTS));
  for (const name of readdirSync(fresh)) {
    const [now, committed] = [fresh, REPORTS].map((folder) =>
      readFileSync(join(folder, name), 'utf8'),
    );
    expect.soft(now, `${ADVICE} (${name})`).toBe(committed);
  }
});

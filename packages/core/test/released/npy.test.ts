import { readFileSync } from 'node:fs';
import { toDescr } from '@arrayborrow/core';
import { fromNpy } from '@arrayborrow/core/npy';
import { describe, expect, test } from 'vitest';
import { ARRAYS } from './arrays.mjs';
import { COMMITS } from './support.js';

describe.each(COMMITS)('a file that the release %s wrote', (commit) => {
  test.each(Object.entries(ARRAYS))('opens whole: %s', (name, { descr, values, version }) => {
    const bytes = readFileSync(new URL(`npy/${commit}/${name}.npy`, import.meta.url));
    using guard = fromNpy(bytes).readonly();
    expect([bytes[6], toDescr(guard.dtype), guard.toArray()]).toEqual([version, descr, values]);
  });
});

import * as core from '@arrayborrow/core';
import { expect, test } from 'vitest';
import { runModule } from '../support/child.js';

test('a part that cannot be read is a typed error, and is read by a later call', () => {
  const { result } = runModule(
    `import fs from 'node:fs';
    import { view, zeros } from '@arrayborrow/core';
    const { readFileSync } = fs;
    fs.readFileSync = () => readFileSync('/no/such/file');
    let failure;
    try {
      zeros(2);
    } catch ({ code, cause, message }) {
      failure = [code, cause.code, /mocked/.test(message)];
    }
    fs.readFileSync = readFileSync;
    console.log(JSON.stringify([failure, zeros(2).size, view(new Uint8Array(3)).size]));`,
  );
  expect(result).toEqual([['ERR_BACKEND_UNAVAILABLE', 'ENOENT', true], 2, 3]);
});

test('a stub has the length of the function that it stands for', async () => {
  const real = await import('../../dist/ts.js');
  const lengths = (api) => Object.keys(real).map((key) => [key, api[key].length]);
  expect(lengths(core)).toEqual(lengths(real));
  expect(core.view).toHaveLength(2);
});

test('each function has its own name, whether or not it is a stub', () => {
  const functions = Object.entries(core).filter(([, value]) => typeof value === 'function');
  expect(functions.map(([, { name }]) => name)).toEqual(functions.map(([key]) => key));
});

import { expect, test } from 'vitest';
import { runQuietly } from '../lib/process.mjs';

const PRINT = "console.log('a'); console.error('b'); console.log('c');";

test('a quiet command gives its log, in the order that it was written', { timeout: 60_000 }, () => {
  expect(runQuietly(process.execPath, ['-e', PRINT])).toBe('a\nb\nc\n');
});

test('a quiet command that fails has its log in the error', { timeout: 60_000 }, () => {
  const failing = () => runQuietly(process.execPath, ['-e', `${PRINT} process.exitCode = 3`]);
  expect(failing).toThrow(/exit status 3\)\.\na\nb\nc$/);
});

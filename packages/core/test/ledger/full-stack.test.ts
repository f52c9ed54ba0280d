import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

const PROGRAM = fileURLToPath(new URL('full-stack.mjs', import.meta.url));
// Without a compiler no call is inlined, so each one is a place to fail, and runs repeat exactly.
const FLAGS = ['--stack-size=100', '--jitless', '--no-expose-wasm', '--no-flush-bytecode'];

test.each(['local', 'shared'])(
  'a full stack neither loses nor doubles a claim of a crowded %s ledger',
  (ledger) => {
    const args = [...FLAGS, PROGRAM, '@arrayborrow/core/ts', ledger];
    expect(JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' }))).toEqual([]);
  },
  120_000,
);

import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { scratchFolder } from '../lib/scratch.mjs';
import { requirePortable } from '../release/binary.mjs';

const folder = scratchFolder();
afterAll(() => rmSync(folder, { recursive: true }));

/** Checks a file with these names in it, as the string table of a binary has them. */
const check =
  (...names) =>
  () => {
    writeFileSync(join(folder, 'addon.node'), `\0${names.join('\0')}\0`);
    requirePortable(join(folder, 'addon.node'));
  };

test('a binary that needs a newer glibc than the floor is refused', () => {
  expect(check('GLIBC_2.2.5', 'GLIBC_2.34', 'GLIBC_2.4')).toThrow(/needs glibc 2\.34/);
  expect(check('GLIBC_2.2.5', 'GLIBC_2.17', 'GLIBC_2.4')).not.toThrow();
});

test('a binary that needs the Visual C++ runtime is refused', () => {
  expect(check('KERNEL32.dll', 'VCRUNTIME140.dll')).toThrow(/Visual C\+\+ runtime/);
  expect(check('KERNEL32.dll')).not.toThrow();
});

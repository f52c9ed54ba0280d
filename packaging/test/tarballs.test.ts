import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { publint } from 'publint';
import { describe, expect, inject, test } from 'vitest';
import { WITH_ENTRY_POINTS, withEntryPoints } from '../../scripts/exports.mjs';
import { binOf, readText } from '../../scripts/lib/paths.mjs';
import { manifestOf, PUBLISHED } from '../../scripts/release/packages.mjs';
import { packTarballs } from '../../scripts/release/tarballs.mjs';
import { node, run } from './support/process.js';

const scratch = inject('scratch');
const tarballs = packTarballs(join(scratch, 'for-registry'), 'registry');

describe.concurrent.each(Object.entries(tarballs))('%s', (name, tarball) => {
  test('passes publint', async () => {
    const pack = { tarball: new Uint8Array(readFileSync(tarball)).buffer };
    const { messages } = await publint({ pack, level: 'warning' });
    expect(messages).toEqual([]);
  });

  test('holds the licence and a README, and runs no script', async () => {
    const read = async (file) =>
      (await run('tar', ['-xOf', tarball, `package/${file}`], scratch)).stdout;
    expect(await read('LICENSE')).toBe(readText('LICENSE'));
    expect((await read('README.md')).split('\n')[0]).toBe(`# ${name}`);
    expect(JSON.parse(await read('package.json'))).not.toHaveProperty('scripts');
  });
});

test.concurrent.each(PUBLISHED.map((folder) => manifestOf(folder).name))(
  '%s passes arethetypeswrong, in every kind of module resolution',
  async (name) => {
    const attw = binOf('packaging', '@arethetypeswrong/cli', 'attw');
    const { stdout } = await node([attw, '--no-definitely-typed', tarballs[name]], scratch);
    expect(stdout).toContain('No problems found');
  },
);

test.each(WITH_ENTRY_POINTS)('`node scripts/exports.mjs` would not change %s', (folder) => {
  // As text, since the order of export conditions matters.
  expect(JSON.stringify(manifestOf(folder), null, 1)).toBe(
    JSON.stringify(withEntryPoints(folder), null, 1),
  );
});

test('the package that Git installs has the entry points of core', () => {
  const [root, core] = [manifestOf('.'), manifestOf('packages/core')];
  for (const field of ['version', 'main', 'types', 'typesVersions', 'exports', 'sideEffects']) {
    expect(root[field], field).toEqual(core[field]);
  }
});

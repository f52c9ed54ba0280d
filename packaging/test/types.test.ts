import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, inject, test } from 'vitest';
import { binOf } from '../../scripts/lib/paths.mjs';
import { entryPoints } from '../../scripts/release/packages.mjs';
import { toolPath } from '../../scripts/tools/npm.mjs';
import { exampleIn } from './support/examples.js';
import { node } from './support/process.js';

const COMPILERS = {
  oldest: toolPath('oldestTypeScript'),
  current: binOf('.', 'typescript', 'tsc'),
};
const readme = exampleIn('README.md');

const GENERIC = readFileSync(
  new URL('../../packages/core/test/dtype/generic.test-d.ts', import.meta.url),
  'utf8',
);

const EVERY_ENTRY = entryPoints()
  .map(({ specifier }, at) => `export type * as entry${at} from '${specifier}';`)
  .join('\n');

/** The errors that are expected show that the types have not decayed to `any`. */
const MAKER = `
  import { zeros } from '@arrayborrow/core';
  export const grid = zeros([2, 2], { dtype: 'int64' });
  using guard = grid.readonly();
  export const first: bigint = guard.get(0, 0);
  for (const value of grid.values()) value satisfies bigint;
  // @ts-expect-error
  guard.get(0);
  // @ts-expect-error
  guard.set(0, 0, first);`;

/** Compiles files strictly, declarations included, with nothing but `console` beside the language. */
async function compile(compiler, options, files) {
  const folder = mkdtempSync(join(inject('app'), 'types-'));
  const strict = { strict: true, skipLibCheck: false, exactOptionalPropertyTypes: true, types: [] };
  const compilerOptions = { ...strict, target: 'es2020', lib: ['es2020'], ...options };
  const all = { ...files, 'console.d.ts': 'declare const console: { log(text: string): void };' };
  for (const [name, text] of Object.entries(all)) writeFileSync(join(folder, name), text);
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  await node([COMPILERS[compiler]], folder);
  return folder;
}

describe.concurrent.each(Object.keys(COMPILERS))('the %s TypeScript', (compiler) => {
  test('compiles ES modules and CommonJS that share a view, and the output runs', async () => {
    const folder = await compile(
      compiler,
      { module: 'node16' },
      {
        'entries.mts': EVERY_ENTRY,
        'entries.cts': EVERY_ENTRY,
        'readme.mts': readme.source,
        'readme.cts': readme.source,
        'maker.cts': MAKER,
        'user.mts': `import type { NdView } from '@arrayborrow/core';
        import { grid } from './maker.cjs';
        grid satisfies NdView<'int64', 2>;`,
      },
    );
    for (const file of ['readme.mjs', 'readme.cjs']) {
      expect((await node([file], folder)).stdout).toBe(readme.output);
    }
  });

  test('compiles for a bundler', async () => {
    const options = {
      module: 'esnext',
      moduleResolution: 'bundler',
      lib: ['esnext'],
      verbatimModuleSyntax: true,
    };
    const files = { 'entries.ts': EVERY_ENTRY, 'maker.ts': MAKER, 'generic.ts': GENERIC };
    await expect(compile(compiler, options, files)).resolves.toBeDefined();
  });
});

test('a project that knows nothing of `exports` compiles too', async () => {
  const options = { module: 'commonjs', moduleResolution: 'node10' };
  const files = { 'entries.ts': EVERY_ENTRY, 'maker.ts': MAKER };
  await expect(compile('oldest', options, files)).resolves.toBeDefined();
});

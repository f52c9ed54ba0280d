// `node scripts/exports.mjs` writes the entry points of every published package into its package.json.
// Core's come from its API table. Any other package keeps the subpaths that its `exports` lists.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { EXTRAS, SELECTIONS, WITH_PRODUCTION } from '../packages/core/generator/api-table.mjs';
import { entryNames } from './lib/declarations.mjs';
import { ROOT } from './lib/paths.mjs';
import { main } from './lib/process.mjs';
import { manifestOf, PUBLISHED } from './release/packages.mjs';

/** The top of the checkout is core too, when it is installed from Git. */
const CORE = ['.', 'packages/core'];

/**
 * Only bundlers set the condition `module`. They get ES modules, from which they can drop unused code.
 * Every other `require`, and Node's `import`, get the CommonJS copy.
 * @param {string} name
 * @param {boolean} hasNodeBuild
 */
function conditions(name, hasNodeBuild) {
  const portable = `./dist/${name}.js`;
  return {
    module: hasNodeBuild ? { node: `./dist/node/${name}.js`, default: portable } : portable,
    require: `./dist/${name}.cjs`,
    node: `./dist/${name}.mjs`,
    default: portable,
  };
}

/**
 * A package's manifest as it should be.
 * @param {string} folder
 */
export function withEntryPoints(folder) {
  const manifest = manifestOf(folder);
  const isCore = CORE.includes(folder);
  const names = isCore ? [...Object.keys(SELECTIONS), ...EXTRAS] : entryNames(manifest);
  const exports = names.map((name) => [
    name === 'index' ? '.' : `./${name}`,
    {
      types: { require: `./dist/${name}.d.cts`, default: `./dist/${name}.d.ts` },
      ...(isCore &&
        WITH_PRODUCTION.includes(name) && { production: conditions(`${name}.production`, false) }),
      ...conditions(name, isCore),
    },
  ]);
  const subpaths = names.filter((name) => name !== 'index');
  const oldTypes = Object.fromEntries(subpaths.map((name) => [name, [`./dist/${name}.d.cts`]]));
  // These install the interface for addons. The chunks behind them can be dropped when nothing uses them.
  const installing = names.filter((name) => !WITH_PRODUCTION.includes(name));
  const sideEffects = [
    ...installing.map((name) => `./dist/node/${name}.js`),
    './dist/*.mjs',
    './dist/*.cjs',
  ];
  return {
    ...manifest,
    ...(isCore && { sideEffects }),
    ...(subpaths.length > 0 && { typesVersions: { '*': oldTypes } }),
    exports: { ...Object.fromEntries(exports), './package.json': './package.json' },
  };
}

export const WITH_ENTRY_POINTS = ['.', ...PUBLISHED];

main(import.meta.url, () => {
  for (const folder of WITH_ENTRY_POINTS) {
    const text = JSON.stringify(withEntryPoints(folder), null, 2);
    writeFileSync(join(ROOT, folder, 'package.json'), `${text}\n`);
  }
});

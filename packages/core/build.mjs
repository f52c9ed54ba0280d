/**
 * Bundles the entry points into `dist`, since Node loads a few files much faster than many. They share
 * chunks, so all of them use the same classes. `--no-types` leaves out the declarations, which take longer.
 *
 * | files            | for                                                                    |
 * | ---------------- | ---------------------------------------------------------------------- |
 * | `dist/*.js`      | browsers and their bundlers                                            |
 * | `dist/node/*.js` | bundlers that target Node; these add the interface for native addons   |
 * | `dist/*.cjs`     | Node, Bun, Deno and Jest; these read most of their code on demand       |
 */
import { rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'rolldown';
import { commonJs } from '../../scripts/lib/commonjs.mjs';
import { writeDeclarations } from '../../scripts/lib/declarations.mjs';
import { AT_IMPORT, EXTRAS, SELECTIONS, WITH_PRODUCTION } from './generator/api-table.mjs';
import { PLAIN, partOfFile, STAND_INS } from './generator/deferred.mjs';
import { deferringFiles } from './generator/entries.mjs';
import { generate } from './generator/main.mjs';

const NAMES = [...Object.keys(SELECTIONS), ...EXTRAS];

/** @param {(name: string) => string} sourceOf */
function entries(sourceOf) {
  return Object.fromEntries(NAMES.map((name) => [name, sourceOf(name)]));
}

/** @param {string} name */
function source(name) {
  return EXTRAS.includes(name) ? `src/${name}/index.ts` : `src/entry/generated/${name}.ts`;
}

/** @param {string} name */
const generated = (name) => resolve(`src/entry/generated/${name}.ts`);

/**
 * Whether a module goes in the chunk that every entry point loads: all that does not depend on the
 * choice of backend, and is not an entry point's own.
 * @param {string} file From `src`, less the extension.
 */
function isShared(file) {
  if (file.startsWith('backend/')) return file === 'backend/pin';
  if (file.startsWith('entry/generated/')) return file.endsWith('/bind-all');
  return !EXTRAS.includes(file.split('/')[0]);
}

/** @param {string} id */
const fileOf = (id) => /^.*\/src\/(.+)\.ts$/.exec(id.replaceAll('\\', '/'))?.[1] ?? '';

/**
 * Each build gets chunks of its own: sharing them would cut them finer, and slow Node's start.
 *
 * @param {string} dir
 * @param {Record<string, string>} input
 * @param {Record<string, typeof isShared>} chunks Each takes its files and all that they import, unless
 * an earlier chunk has them.
 * @param {import('rolldown').Plugin[]} [plugins]
 */
function bundle(dir, input, chunks, plugins = []) {
  const groups = Object.entries(chunks).map(([name, takes]) => ({
    name,
    test: (/** @type {string} */ id) => takes(fileOf(id)),
  }));
  return build({
    input,
    plugins,
    platform: 'neutral',
    // The contract has no state, and a copy of it loads faster than its three files.
    external: /^@arrayborrow\/backend-/,
    transform: { target: 'es2022' },
    treeshake: { moduleSideEffects: false },
    // Constants would otherwise be variables that the hot paths must load.
    optimization: { inlineConst: { mode: 'all', pass: 2 } },
    output: {
      dir,
      chunkFileNames: 'chunk-[name].js',
      comments: { jsdoc: false },
      minifyInternalExports: false,
      codeSplitting: { groups },
    },
  });
}

/**
 * Builds the CommonJS copy, in which backends and the deferred parts are loaded on first need. Its stubs
 * are modelled on the ES modules, which must have been built.
 * @param {import('./generator/read-api.mjs').Member[]} members
 * @param {Record<string, string>} input
 */
async function bundleCommonJs(members, input) {
  const real = await import(pathToFileURL('dist/ts.js').href);
  const files = Object.entries(deferringFiles(members, real));
  const texts = new Map(files.map(([name, lines]) => [generated(name), lines.join('\n')]));
  /** @type {import('rolldown').Plugin} */
  const deferring = {
    name: 'deferring',
    resolveId(id, importer = '') {
      if (texts.has(id)) return id;
      if (id.endsWith(`${PLAIN}.js`)) return generated('plain');
      const standIn = STAND_INS.find((each) => each.id === id && each.importer.test(importer));
      if (!standIn) return undefined;
      const file = importer.replace(/\.ts$/, '.stand-in.ts');
      texts.set(file, standIn.text);
      return file;
    },
    load: (id) => texts.get(id),
  };
  const parts = files.filter(([name]) => name.startsWith('deferred-'));
  return bundle(
    'dist',
    { ...input, ...Object.fromEntries(parts.map(([name]) => [name, generated(name)])) },
    {
      start: (file) => file === PLAIN || AT_IMPORT.includes(file),
      views: (file) => isShared(file) && !file.startsWith('entry/') && partOfFile(file) === 'views',
    },
    [deferring, commonJs(Object.keys(input))],
  );
}

const members = generate();
const production = Object.fromEntries(
  WITH_PRODUCTION.map((name) => [`${name}.production`, `src/${name}/production.ts`]),
);
const forNode = entries((name) => generated(`${name}.node`));
rmSync('dist', { recursive: true, force: true });
// Outside Node, only the entry point for wasm-bindgen needs the addons' layer.
await bundle(
  'dist',
  { ...entries(source), ...production },
  { shared: (file) => isShared(file) && !file.startsWith('addon/') },
);
await bundle('dist/node', forNode, { shared: isShared });
await bundleCommonJs(members, { ...forNode, ...production });

if (!process.argv.includes('--no-types')) {
  writeDeclarations(entries((name) => source(name in SELECTIONS ? 'index' : name)));
}

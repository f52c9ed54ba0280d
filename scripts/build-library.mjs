// Builds the package in the current folder into `dist`, with an entry point for each of its `exports`.
// Each is built as an ES module and as CommonJS.
// Each is one file, since Node loads a few files much faster than many. The bundler is Rolldown, because
// esbuild turns a top-level `const` into a `var`, which the kernels' loops would have to load each time.
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import { build } from 'rolldown';
import { commonJs } from './lib/commonjs.mjs';
import { entryNames, writeDeclarations } from './lib/declarations.mjs';
import { main } from './lib/process.mjs';

/** The package's own files, and the contract, which has no state and so may be copied. */
const BUNDLED = /^\.|^@arrayborrow\/contract/;

/** @param {string[]} names Of files in `dist`, less the extension. */
function sourcesOf(names) {
  /** @param {string} name */
  const source = (name) =>
    existsSync(`src/${name}.ts`) ? `src/${name}.ts` : `src/${name}/index.ts`;
  return Object.fromEntries(names.map((name) => [name, source(name)]));
}

/**
 * @param {string} name
 * @param {string} input
 * @param {import('rolldown').InputOptions} [options]
 * @param {Record<string, string>} [paths] What to import in place of each of these specifiers.
 */
function bundle(name, input, options = {}, paths = {}) {
  return build({
    input: { [name]: input },
    platform: 'neutral',
    external: (id) => id !== input && !isAbsolute(id) && !BUNDLED.test(id),
    treeshake: { moduleSideEffects: false },
    output: { dir: 'dist', comments: { jsdoc: false }, paths },
    ...options,
  });
}

main(import.meta.url, async () => {
  const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
  /** @type {[string, Record<string, string>][]} */
  const imports = Object.entries(manifest.imports ?? {});
  /** @param {string} file */
  const nameOf = (file) => file.replace(/^\.\/dist\/|\.js$/g, '');
  const names = entryNames(manifest);
  const inner = imports.flatMap(([, files]) => Object.values(files).map(nameOf));
  // CommonJS takes Node's side of each of `imports`, since Jest's jsdom asks for the browser's.
  const forNode = imports.map(([id, files]) => [id, `./${nameOf(files.node)}.cjs`]);
  const asCommonJs = {
    plugins: [commonJs(names)],
    transform: { define: { 'import.meta.url': 'undefined' } },
  };
  rmSync('dist', { recursive: true, force: true });
  for (const [name, input] of Object.entries(sourcesOf([...names, ...inner]))) {
    await bundle(name, input);
    await bundle(name, input, asCommonJs, Object.fromEntries(forNode));
  }
  writeDeclarations(sourcesOf(names));
});

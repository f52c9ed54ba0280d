// Builds the package in the current folder into `dist`, with an entry point for each of its `exports`.
// Each is one file, since Node loads a few files much faster than many. The bundler is Rolldown, because
// esbuild turns a top-level `const` into a `var`, which the kernels' loops would have to load each time.
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import { build } from 'rolldown';
import { writeDeclarations } from './lib/declarations.mjs';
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

main(import.meta.url, async () => {
  const { exports, imports = {} } = JSON.parse(readFileSync('package.json', 'utf8'));
  /** @param {Record<string, Record<string, string>>} map */
  const namesIn = (map) =>
    Object.values(map)
      .flatMap(Object.values)
      .flatMap((file) => /^\.\/dist\/(.+)\.js$/.exec(file)?.[1] ?? []);
  const entries = sourcesOf(namesIn(exports));
  rmSync('dist', { recursive: true, force: true });
  for (const [name, input] of Object.entries({ ...entries, ...sourcesOf(namesIn(imports)) })) {
    await build({
      input,
      platform: 'neutral',
      external: (id) => id !== input && !isAbsolute(id) && !BUNDLED.test(id),
      treeshake: { moduleSideEffects: false },
      output: { file: `dist/${name}.js`, comments: { jsdoc: false } },
    });
  }
  writeDeclarations(entries);
});

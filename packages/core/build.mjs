/**
 * Bundles the entry points into `dist`, since Node loads a few files much faster than many. They share
 * chunks, so all of them use the same classes. `--no-types` leaves out the declarations, which take longer.
 */
import { rmSync } from 'node:fs';
import { build } from 'rolldown';
import { writeDeclarations } from '../../scripts/lib/declarations.mjs';
import { EXTRAS, SELECTIONS } from './generator/api-table.mjs';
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

/**
 * Each runtime gets chunks of its own: sharing them would cut them finer, and slow Node's start.
 *
 * @param {string} dir
 * @param {Record<string, string>} input
 */
function bundle(dir, input) {
  return build({
    input,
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
      codeSplitting: {
        // All that does not depend on the choice of backend.
        groups: [
          {
            name: 'shared',
            test: /^(?!.*[\\/]src[\\/](backend|entry[\\/]generated[\\/](?!bind-all)|npy|interop|heap))/,
          },
        ],
      },
    },
  });
}

generate();
rmSync('dist', { recursive: true, force: true });
await bundle('dist', entries(source));
await bundle(
  'dist/node',
  entries((name) => `src/entry/generated/${name}.node.ts`),
);

if (!process.argv.includes('--no-types')) {
  writeDeclarations(
    entries((name) => source(name in SELECTIONS ? 'index' : name)),
    './node',
  );
}

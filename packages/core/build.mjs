/**
 * Bundles the entry points into `dist`, since Node loads a few files much faster than many. They share
 * chunks, so all of them use the same classes. `--no-types` leaves out the declarations, which take longer.
 */
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { posix } from 'node:path';
import { build } from 'esbuild';
import { writeDeclarations } from '../../scripts/lib/declarations.mjs';

const PINS = ['ts', 'wasm', 'napi'];

/**
 * Makes the entry point `pin:<name>`: the main one, with another selection of backend.
 *
 * @type {import('esbuild').Plugin}
 */
const pinnedEntries = {
  name: 'pinned-entries',
  setup(bundler) {
    bundler.onResolve({ filter: /^pin:/ }, ({ path }) => ({
      path: 'src/api.ts',
      namespace: 'pin',
      suffix: `?${path.slice(4)}`,
      pluginData: path.slice(4),
    }));
    // The `api` files that the main one re-exports bind the same selection, and so are copied too.
    bundler.onResolve({ filter: /\/api[\w-]*\.js$/, namespace: 'pin' }, (from) => ({
      path: posix.join(posix.dirname(from.importer), from.path.replace(/js$/, 'ts')),
      namespace: 'pin',
      suffix: `?${from.pluginData}`,
      pluginData: from.pluginData,
    }));
    bundler.onLoad({ filter: /./, namespace: 'pin' }, ({ path, pluginData }) => ({
      contents: readFileSync(path, 'utf8').replace('/backend/auto.js', `/backend/${pluginData}.js`),
      loader: 'ts',
      resolveDir: posix.dirname(path),
      pluginData,
    }));
  },
};

/**
 * Makes `addons:<entry>`: the same entry point, which also installs the interface for native addons.
 * The `node` export condition selects it, so that a browser bundle carries none of that.
 *
 * @type {import('esbuild').Plugin}
 */
const entriesForNode = {
  name: 'entries-for-node',
  setup(bundler) {
    bundler.onResolve({ filter: /^addons:/ }, ({ path }) => ({
      path: path.slice(7),
      namespace: 'addons',
    }));
    bundler.onLoad({ filter: /./, namespace: 'addons' }, ({ path }) => {
      const pin = path.startsWith('pin:') ? path.slice(4) : undefined;
      // The two unused imports put all that any entry point shares in one chunk, which loads faster.
      return {
        contents: `
          import { pin } from './src/backend/pin.js';
          import { withBackend } from './src/backend/with-backend.js';
          import { installAddonInterface } from './src/addon/install.js';
          import { solver } from './src/backend/${pin ?? 'auto'}.js';
          export * from '${pin ? path : `./${path}`}';
          installAddonInterface(solver);`,
        resolveDir: '.',
      };
    });
  },
};

const ENTRIES = {
  index: 'src/api.ts',
  interop: 'src/interop/index.ts',
  npy: 'src/npy/index.ts',
  ...Object.fromEntries(PINS.map((name) => [name, `pin:${name}`])),
};

/**
 * Each runtime gets chunks of its own: sharing them would cut them finer, and slow Node's start.
 *
 * @param {string} outdir
 * @param {string} prefix Goes before each entry point, to choose a plugin.
 */
function bundle(outdir, prefix) {
  return build({
    entryPoints: Object.entries(ENTRIES).map(([out, entry]) => ({ in: prefix + entry, out })),
    outdir,
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'neutral',
    target: 'es2022',
    // Inlines constants, which would otherwise be variables that the hot paths must load.
    minifySyntax: true,
    // The contract has no state, and a copy of it loads faster than its three files.
    external: ['@arrayborrow/backend-*'],
    metafile: true,
    plugins: [entriesForNode, pinnedEntries],
  });
}

rmSync('dist', { recursive: true, force: true });
const [portable] = await Promise.all([bundle('dist', ''), bundle('dist/node', 'addons:')]);

// esbuild imports some chunks only to fix their order. None needs that, and a user's bundler would warn
// that it drops such an import from a file without side effects.
for (const file of Object.keys(portable.metafile.outputs)) {
  writeFileSync(file, readFileSync(file, 'utf8').replace(/^import "\.\/chunk-\w+\.js";\n/gm, ''));
}

if (!process.argv.includes('--no-types')) {
  const pinned = Object.fromEntries(PINS.map((name) => [name, ENTRIES.index]));
  writeDeclarations({ ...ENTRIES, ...pinned }, './node');
}

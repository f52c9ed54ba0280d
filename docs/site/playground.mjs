import { join } from 'node:path';
import { build } from 'esbuild';

/**
 * Bundles the playground with the library as it was last built.
 * @param {string} outdir
 */
export async function buildPlayground(outdir) {
  await build({
    absWorkingDir: join(import.meta.dirname, '../playground'),
    entryPoints: ['index.html', 'main.ts', 'style.css'],
    loader: { '.html': 'copy' },
    outdir,
    bundle: true,
    minify: true,
    // Browsers load no modules from a page that was opened as a file.
    format: 'iife',
    target: 'es2022',
    logLevel: 'error',
  });
}

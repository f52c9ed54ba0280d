import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { expect, inject } from 'vitest';

/** Bundles a program of the installed app into a new folder there. A warning fails the test. */
export async function bundle(contents, options = {}, name = 'main.js') {
  const app = inject('app');
  const folder = mkdtempSync(join(app, 'bundle-'));
  const file = join(folder, name);
  const { warnings } = await build({
    stdin: { contents, resolveDir: app },
    outfile: file,
    bundle: true,
    format: 'esm',
    logLevel: 'silent',
    // esbuild keeps this one to itself for files in node_modules, but not for linked packages.
    logOverride: { 'ignored-bare-import': 'warning' },
    ...options,
  });
  expect(warnings).toEqual([]);
  writeFileSync(join(folder, 'index.html'), PAGE);
  return { folder, file, code: readFileSync(file, 'utf8') };
}

export const PAGE = `<!doctype html><link rel="icon" href="data:,">
<script type="module" src="/main.js"></script>`;

// `npm run footprint [-- --json]`: what core adds to a bundle and to Node's start.
import { execFileSync } from 'node:child_process';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { main } from '../scripts/lib/process.mjs';

const STARTS = 40;

/** The program whose size is the headline figure. */
export const VIEWS_AND_BORROWS = `export { view, borrow } from '@arrayborrow/core/ts';`;

/**
 * Bundles and minifies a module as an app would.
 * @param {string} contents
 */
export async function bundle(contents) {
  const stdin = { contents, resolveDir: import.meta.dirname };
  const options = { bundle: true, minify: true, metafile: true, write: false };
  const { outputFiles = [], metafile } = await build({ stdin, format: 'esm', ...options });
  const [{ inputs }] = Object.values(metafile?.outputs ?? {});
  return { gzipped: gzipSync(outputFiles[0].contents, { level: 9 }).length, inputs };
}

/** The minified bytes that each folder of core adds to views and borrows. It takes the sources to tell. */
async function breakdown() {
  const { inputs } = await bundle(`
    export { bindView } from '../packages/core/src/view/view.ts';
    export { bindBorrow } from '../packages/core/src/ops/borrow.ts';
    export { solver } from '@arrayborrow/backend-ts';`);
  /** @type {Record<string, number>} */
  const parts = {};
  for (const [file, { bytesInOutput }] of Object.entries(inputs)) {
    const folder = /core\/src\/(\w+)\//.exec(file)?.[1];
    const part = folder ?? (file.includes('backends/ts') ? 'solver' : 'errors and the rest');
    if (bytesInOutput > 0) parts[part] = (parts[part] ?? 0) + bytesInOutput;
  }
  return Object.fromEntries(Object.entries(parts).sort(([, a], [, b]) => b - a));
}

/**
 * The milliseconds that each program adds to the run of an empty one. They take turns, and the fastest
 * run of each counts, since other work on the machine can only add time.
 * @param {Record<string, string>} programs
 */
function addedTimes(programs) {
  const sources = ['', ...Object.values(programs)];
  const fastest = sources.map(() => Number.POSITIVE_INFINITY);
  for (let round = 0; round < STARTS; round++) {
    for (const [at, source] of sources.entries()) {
      const start = performance.now();
      execFileSync(process.execPath, ['--input-type=module', '--eval', source], {
        cwd: import.meta.dirname,
      });
      fastest[at] = Math.min(fastest[at], performance.now() - start);
    }
  }
  return Object.fromEntries(
    Object.keys(programs).map((name, at) => [name, fastest[at + 1] - fastest[0]]),
  );
}

/**
 * @param {string} title
 * @param {Record<string, number>} figures
 * @param {number} unit
 */
function print(title, figures, unit) {
  console.log(title);
  for (const [name, figure] of Object.entries(figures)) {
    console.log(`${(figure / unit).toFixed(1).padStart(8)}  ${name}`);
  }
}

main(import.meta.url, async () => {
  /** @type {Record<string, number>} */
  const gzippedBytes = {};
  for (const [name, contents] of Object.entries({
    'view and borrow from /ts': VIEWS_AND_BORROWS,
    'everything from /ts': `export * from '@arrayborrow/core/ts';`,
    'everything from the main entry': `export * from '@arrayborrow/core';`,
  })) {
    gzippedBytes[name] = (await bundle(contents)).gzipped;
  }
  const minifiedBytes = await breakdown();
  const startMs = addedTimes({
    'importing core': `import '@arrayborrow/core';`,
    'importing core and loading its backend': `import { backendInfo } from '@arrayborrow/core'; backendInfo();`,
    'importing /ts': `import '@arrayborrow/core/ts';`,
  });
  if (process.argv.includes('--json')) {
    return console.log(
      JSON.stringify({ node: process.version, gzippedBytes, minifiedBytes, startMs }),
    );
  }
  print('KB minified and gzipped', gzippedBytes, 1000);
  print('KB of the first by part, minified only', minifiedBytes, 1000);
  print(`ms added to the start of Node ${process.version}`, startMs, 1);
});

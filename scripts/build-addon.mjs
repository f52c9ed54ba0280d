// Compiles the addon of the package in the current folder into `generated`, with its loader and its
// declarations. Arguments go to `napi build`. A debug build is quicker, and keeps ndarray's checks.
import { rmSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { binOf, ROOT } from './lib/paths.mjs';
import { main, run, say } from './lib/process.mjs';
import { whyLeftOut } from './tools/rust.mjs';

main(import.meta.url, () => {
  const folder = relative(ROOT, process.cwd());
  const given = process.argv.slice(2);
  const output = given.includes('--output-dir') ? [] : ['--output-dir', resolve('generated')];
  // An addon left from an earlier build may not match the sources.
  if (output.length > 0) rmSync('generated', { recursive: true, force: true });
  const reason = whyLeftOut('napi');
  if (reason) return say(`leaving out the addon of ${folder}: ${reason}`);
  const napi = binOf(folder, '@napi-rs/cli', 'napi');
  run(process.execPath, [napi, 'build', '--platform', '--esm', ...output, ...given]);
});

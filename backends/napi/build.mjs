// Compiles the addon to generated/arrayborrow.PLATFORM.node. Arguments go to `napi build`.
import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { binOf, ROOT } from '../../scripts/lib/paths.mjs';
import { main, run, say } from '../../scripts/lib/process.mjs';
import { whyLeftOut } from '../../scripts/tools/rust.mjs';

const PACKAGE = join(ROOT, 'backends/napi');
const OUT = join(PACKAGE, 'generated');

main(import.meta.url, () => {
  // An addon left from an earlier build may not match the TypeScript beside it.
  rmSync(OUT, { recursive: true, force: true });
  mkdirSync(OUT);
  const reason = whyLeftOut('napi');
  if (reason) return say(`leaving out the napi backend: ${reason}`);
  const napi = binOf('backends/napi', '@napi-rs/cli', 'napi');
  const flags = ['--release', '--platform', '--no-js', '--output-dir', OUT];
  run(process.execPath, [napi, 'build', ...flags, ...process.argv.slice(2)], { cwd: PACKAGE });
});

// `build-wasm-module.mjs CRATE TARGET FOLDER` builds a crate with wasm-pack, for one of wasm-pack's targets.
import { rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { main, run, say } from './lib/process.mjs';
import { whyLeftOut } from './tools/rust.mjs';
import { wasmToolchain } from './tools/wasm.mjs';

main(import.meta.url, () => {
  const [crate, target, folder] = process.argv.slice(2);
  rmSync(folder, { recursive: true, force: true });
  const reason = whyLeftOut('wasm');
  if (reason) return say(`leaving out ${folder}: ${reason}`);
  // A release build shares its dependencies with the wasm backend.
  const options = [
    '--release',
    '--mode',
    'no-install',
    '--no-pack',
    '--no-opt',
    '--target',
    target,
  ];
  const output = ['--out-dir', resolve(folder), '--out-name', 'index'];
  run('wasm-pack', ['build', ...options, ...output], { cwd: resolve(crate), env: wasmToolchain() });
  const type = target === 'nodejs' ? 'commonjs' : 'module';
  writeFileSync(join(folder, 'package.json'), `${JSON.stringify({ type })}\n`);
});

// Compiles the crate and writes it, as text, to src/generated/binary.ts.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { binOf, ROOT } from '../../scripts/lib/paths.mjs';
import { main, run, say } from '../../scripts/lib/process.mjs';
import { whyLeftOut } from '../../scripts/tools/rust.mjs';
import { wasmToolchain } from '../../scripts/tools/wasm.mjs';

const PACKAGE = join(ROOT, 'backends/wasm');
const OUT = join(PACKAGE, 'generated');

/** @returns {Buffer} */
function compile() {
  const pack = ['build', '--release', '--target', 'web', '--mode', 'no-install', '--no-pack'];
  run('wasm-pack', [...pack, '--no-opt', '--out-dir', OUT, '--out-name', 'engine'], {
    cwd: PACKAGE,
    env: wasmToolchain(),
  });
  const optimised = join(OUT, 'engine.wasm');
  const wasmOpt = binOf('backends/wasm', 'binaryen', 'wasm-opt');
  const flags = ['-O3', '--strip-debug', '--strip-producers'];
  run(process.execPath, [wasmOpt, ...flags, join(OUT, 'engine_bg.wasm'), '-o', optimised]);
  return readFileSync(optimised);
}

main(import.meta.url, () => {
  rmSync(OUT, { recursive: true, force: true });
  const reason = whyLeftOut('wasm');
  if (reason) say(`leaving out the wasm backend: ${reason}`);
  const base64 = reason ? '' : compile().toString('base64');
  mkdirSync(join(PACKAGE, 'src/generated'), { recursive: true });
  writeFileSync(
    join(PACKAGE, 'src/generated/binary.ts'),
    `export const BASE64: string = '${base64}';\n` +
      `export const WHY_MISSING: string = ${JSON.stringify(reason ?? '')};\n`,
  );
});

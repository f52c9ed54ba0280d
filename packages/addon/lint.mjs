// Runs clippy for wasm32, since the workspace's own run does not see the binding for wasm-bindgen.
import { ROOT } from '../../scripts/lib/paths.mjs';
import { main, run } from '../../scripts/lib/process.mjs';
import { wasmToolchain } from '../../scripts/tools/wasm.mjs';
import { TARGET } from '../../scripts/tools/wasm-debian.mjs';

const CRATES = ['arrayborrow', 'arrayborrow-probe', 'arrayborrow-wasm-example'];

main(import.meta.url, () => {
  // The release profile has the macros built already.
  const args = ['clippy', '--locked', '--release', '--target', TARGET];
  const crates = CRATES.map((name) => `--package=${name}`);
  run('cargo', [...args, ...crates, '--', '-D', 'warnings'], { cwd: ROOT, env: wasmToolchain() });
});

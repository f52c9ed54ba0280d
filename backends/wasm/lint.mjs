// Runs clippy for wasm32, since the workspace's own run does not see code that is only for it.
import { ROOT } from '../../scripts/lib/paths.mjs';
import { main, run } from '../../scripts/lib/process.mjs';
import { wasmToolchain } from '../../scripts/tools/wasm.mjs';
import { TARGET } from '../../scripts/tools/wasm-debian.mjs';

main(import.meta.url, () => {
  const args = ['clippy', '--locked', '--package', 'arrayborrow-wasm', '--target', TARGET];
  run('cargo', [...args, '--', '-D', 'warnings'], { cwd: ROOT, env: wasmToolchain() });
});

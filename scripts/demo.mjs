// `npm run demo -- [INPUT.png [OUTPUT.png]]`: builds what the demo needs, and runs it.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { ROOT } from './lib/paths.mjs';
import { main, ScriptError, say } from './lib/process.mjs';
import { installDependencies, runTargets } from './lib/workspace.mjs';
import { whyLeftOut } from './tools/rust.mjs';
import { wasmToolchain } from './tools/wasm.mjs';

/** The demo is worth seeing on two backends, so a toolchain that cannot be had does not stop it. */
function prepareWasm() {
  try {
    if (!whyLeftOut('wasm')) wasmToolchain();
  } catch (error) {
    if (!(error instanceof ScriptError)) throw error;
    say(`${error.message}\nGoing on with ARRAYBORROW_BUILD_WITHOUT=wasm.`);
    process.env.ARRAYBORROW_BUILD_WITHOUT = `wasm,${process.env.ARRAYBORROW_BUILD_WITHOUT ?? ''}`;
  }
}

main(import.meta.url, async () => {
  installDependencies();
  prepareWasm();
  say('building (with Rust, the first time takes a few minutes)');
  const project = '--projects=@arrayborrow/example-demo';
  const { ok, output } = await runTargets(['build'], [project], { quiet: true });
  if (!ok) throw new ScriptError(`${output}\nThe build failed.`);

  const args = process.argv.slice(2);
  const demo = join(ROOT, 'docs/examples/demo/dist/main.js');
  // npm has moved to the top of the checkout, but paths were typed where it was started.
  const cwd = process.env.INIT_CWD ?? process.cwd();
  const { status } = spawnSync(process.execPath, [demo, ...args], { cwd, stdio: 'inherit' });
  process.exitCode = status ?? 1;
});

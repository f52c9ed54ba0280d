// `npm run bench`: builds the library, sets up the peers, and runs benchmarks/src/main.ts.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { build } from './lib/build.mjs';
import { ROOT } from './lib/paths.mjs';
import { main, run, ScriptError, say } from './lib/process.mjs';
import { nodePath } from './tools/node.mjs';
import { pythonWithNumpy } from './tools/python.mjs';
import { whyNoRust } from './tools/rust.mjs';

const USAGE = `npm run bench -- [ROW ...] [OPTION ...]

  ROW          Runs only the rows whose id starts with this, such as borrow or kernel/add.
  --list       Lists the rows.
  --quick      Runs fewer and shorter rounds.
  --this-node  Stays on this Node. Otherwise one before 22 hands over to Node 24, for numpy-ts.
  --publish    Also writes the tables and the chart into docs/reference, and the README's figures.`;

/**
 * What `setUp` gives. If it fails the run goes on, and reports the peer as missing.
 * @template T
 * @param {string} name
 * @param {() => T} setUp
 */
function optional(name, setUp) {
  try {
    return setUp();
  } catch (error) {
    if (!(error instanceof ScriptError)) throw error;
    say(`going on without ${name}: ${error.message}`);
    return undefined;
  }
}

/** @param {string} python */
function buildRustNumpy(python) {
  const reason = whyNoRust();
  if (reason) throw new ScriptError(reason);
  const cwd = join(ROOT, 'benchmarks/rust-numpy');
  const env = { ...process.env, PYO3_PYTHON: python, PYO3_BUILD_EXTENSION_MODULE: '1' };
  // Python's symbols come from the process that loads the module, which macOS has to be told.
  const link =
    process.platform === 'darwin' ? ['--', '-Clink-arg=-Wl,-undefined,dynamic_lookup'] : [];
  run('cargo', ['rustc', '--release', '--locked', '--quiet', '--target-dir=target', ...link], {
    cwd,
    env,
  });
  const names = ['librust_numpy_peer.so', 'librust_numpy_peer.dylib', 'rust_numpy_peer.dll'];
  const library = names.map((name) => join(cwd, 'target/release', name)).find(existsSync);
  if (!library) throw new ScriptError('cargo left no library in target/release.');
  return library;
}

function peerArguments() {
  const python = optional('NumPy', pythonWithNumpy);
  if (!python) return [];
  const library = optional('rust-numpy', () => buildRustNumpy(python));
  return [`--python=${python}`, ...(library ? [`--rust-numpy=${library}`] : [])];
}

/** Release builds of the crate's probe, which the `crate` rows call. */
function buildProbes() {
  const options = { cwd: join(ROOT, 'packages/addon') };
  const addon = [
    '--release',
    '--manifest-path',
    'probe/Cargo.toml',
    '--output-dir',
    join(options.cwd, 'out/napi'),
  ];
  run(process.execPath, [join(ROOT, 'scripts/build-addon.mjs'), ...addon], options);
  run(
    process.execPath,
    [join(ROOT, 'scripts/build-wasm-module.mjs'), 'probe', 'nodejs', 'out/wasm'],
    options,
  );
}

main(import.meta.url, async () => {
  const given = process.argv.slice(2);
  if (given.includes('--help')) return console.log(USAGE);
  await build(['--projects=@arrayborrow/benchmarks']);

  const listing = given.includes('--list');
  const rows = given.filter((arg) => !arg.startsWith('--'));
  const wantsCrate = rows.length === 0 || rows.some((row) => 'crate'.startsWith(row.split('/')[0]));
  if (wantsCrate && !listing) optional('the crate', buildProbes);
  const stay =
    listing || given.includes('--this-node') || Number.parseInt(process.versions.node, 10) >= 22;
  const node = (stay ? undefined : optional('Node 24', () => nodePath(24))) ?? process.execPath;
  const args = [
    ...given.filter((arg) => arg !== '--this-node'),
    ...(listing ? [] : peerArguments()),
  ];
  const program = join(ROOT, 'benchmarks/dist/main.js');
  process.exitCode = spawnSync(node, [program, ...args], { stdio: 'inherit' }).status ?? 1;
});

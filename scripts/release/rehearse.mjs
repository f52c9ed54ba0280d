// `npm run release:rehearse`: versions a copy of the built checkout, publishes it to a registry on
// loopback, and installs it from there with npm and pnpm. The checkout itself is not changed.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { basename, join } from 'node:path';
import { ROOT } from '../lib/paths.mjs';
import { main, run, ScriptError, say } from '../lib/process.mjs';
import { copyCheckout, scratchFolder } from '../lib/scratch.mjs';
import { npm } from '../tools/npm.mjs';
import { pnpm } from '../tools/pnpm.mjs';
import { rustMinor } from '../tools/rust.mjs';
import { currentVersion, PUBLISHED, platforms } from './packages.mjs';
import { startVerdaccio } from './verdaccio.mjs';

const PROGRAM = `
  const { backendInfo, sum } = require('@arrayborrow/core');
  const { version } = require('@arrayborrow/core/package.json');
  console.log(version, backendInfo().name, sum(Float64Array.of(1, 2, 3)));`;

/** @param {string} copy */
function copyBuiltCheckout(copy) {
  copyCheckout(copy);
  for (const output of [
    ...PUBLISHED.map((folder) => `${folder}/dist`),
    'backends/wasm/src/generated',
  ]) {
    if (!fs.existsSync(join(ROOT, output))) throw new ScriptError('Run `npm run build` first.');
    fs.cpSync(join(ROOT, output), join(copy, output), { recursive: true });
  }
  fs.symlinkSync(join(ROOT, 'node_modules'), join(copy, 'node_modules'), 'junction');
  const binaries = join(copy, 'backends/napi/generated');
  fs.mkdirSync(binaries);
  for (const { binary } of platforms()) {
    // Empty files stand for the other platforms, which shows that installers pass over them.
    fs.writeFileSync(
      join(binaries, basename(binary)),
      fs.existsSync(binary) ? fs.readFileSync(binary) : '',
    );
  }
  // Straight after a release there is no other changeset.
  const changeset = `---\n'@arrayborrow/core': patch\n---\n\nA rehearsal.\n`;
  fs.writeFileSync(join(copy, '.changeset/rehearsal.md'), changeset);
}

/** @param {string} copy */
function setVersion(copy) {
  run(process.execPath, ['scripts/release/version.mjs'], { cwd: copy });
  const [version, ...others] = ['.', ...PUBLISHED].map(
    (folder) => JSON.parse(fs.readFileSync(join(copy, folder, 'package.json'), 'utf8')).version,
  );
  assert.notEqual(version, currentVersion());
  assert.deepEqual(new Set(others), new Set([version]));
  return /** @type {string} */ (version);
}

/**
 * @param {string} copy
 * @param {string} version
 */
function packageCrates(copy, version) {
  const crates = ['arrayborrow-engine', 'arrayborrow-derive', 'arrayborrow'];
  // Before 1.90, Cargo cannot write the lock file of a crate whose dependency is not yet published.
  const unchecked = ['--no-verify', ...(rustMinor() < 90 ? ['--exclude-lockfile'] : [])];
  const flags = ['--locked', '--allow-dirty', ...unchecked, '--quiet', '--target-dir=target'];
  run('cargo', ['package', ...flags, ...crates.map((name) => `--package=${name}`)], { cwd: copy });
  for (const name of crates) fs.accessSync(join(copy, `target/package/${name}-${version}.crate`));
}

/**
 * @param {string} project An empty folder.
 * @param {(args: string[], options: { cwd: string }) => void} installer
 * @param {string[]} flags
 * @param {string} version
 */
function installAndRun(project, installer, flags, version) {
  fs.mkdirSync(project);
  fs.writeFileSync(join(project, 'package.json'), '{}');
  installer(['install', '@arrayborrow/core', '--loglevel=warn', ...flags], { cwd: project });
  const env = { ...process.env, ARRAYBORROW_BACKEND: '' };
  const printed = execFileSync(process.execPath, ['--eval', PROGRAM], { cwd: project, env });
  assert.equal(String(printed).trim(), `${version} napi 6`);
  const files = fs.readdirSync(join(project, 'node_modules'), {
    recursive: true,
    encoding: 'utf8',
  });
  const binaries = new Set(
    files.filter((file) => file.endsWith('.node')).map((file) => basename(file)),
  );
  const suffix = `.${process.platform}-${process.arch}`;
  assert.deepEqual(
    [...binaries].filter((name) => !name.includes(suffix)),
    [],
  );
}

main(import.meta.url, async () => {
  const folder = scratchFolder();
  /** @type {Awaited<ReturnType<typeof startVerdaccio>> | undefined} */
  let registry;
  try {
    const copy = join(folder, 'checkout');
    copyBuiltCheckout(copy);
    const version = setVersion(copy);
    packageCrates(copy, version);

    registry = await startVerdaccio(folder);
    const { url } = registry;
    // npm publishes nothing without a token, although this registry asks for none.
    const token = `--${url.replace('http:', '')}:_authToken=rehearsal`;
    run(process.execPath, ['scripts/release/publish.mjs', url, token], { cwd: copy });

    const from = [`--registry=${url}`, `--@arrayborrow:registry=${url}`];
    const [cache, store] = [join(folder, 'cache'), join(folder, 'store')];
    installAndRun(join(folder, 'npm'), npm, [...from, '--no-audit', `--cache=${cache}`], version);
    const pnpmFlags = [
      `--store-dir=${store}`,
      `--cache-dir=${cache}`,
      '--config.update-notifier=false',
    ];
    installAndRun(join(folder, 'pnpm'), pnpm, [...from, ...pnpmFlags], version);

    const notRun = platforms().flatMap(({ name, binary }) => (fs.existsSync(binary) ? [] : name));
    say(`${version} was published, installed with npm and pnpm, and run on napi`);
    say(`not built or run here: ${notRun.join(', ')}`);
  } finally {
    registry?.stop();
    fs.rmSync(folder, { recursive: true, force: true });
  }
});

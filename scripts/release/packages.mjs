import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../lib/paths.mjs';

/** The folders of the published packages, each after those it depends on. */
export const PUBLISHED = [
  'packages/contract',
  'backends/ts',
  'backends/wasm',
  'backends/napi',
  'packages/core',
  'packages/sanitize',
  'conformance',
];

/**
 * Reads the package.json of a folder in the checkout.
 * @param {string} folder
 */
export function manifestOf(folder) {
  return JSON.parse(readFileSync(join(ROOT, folder, 'package.json'), 'utf8'));
}

/** The version that all the packages and crates share. */
export function currentVersion() {
  return /** @type {string} */ (manifestOf('packages/core').version);
}

/**
 * @typedef {object} Platform
 * @property {string} name As napi-rs has it, such as `linux-x64-gnu`.
 * @property {string} target As Rust has it, such as `x86_64-unknown-linux-gnu`.
 * @property {string} binary The path of its addon, if that has been built.
 * @property {{ os: string[], cpu: string[], libc?: string[] }} filter Tells an installer what it suits.
 */

/**
 * The platforms that a release has a native binary for.
 * @returns {Platform[]}
 */
export function platforms() {
  /** @type {{ binaryName: string, targets: string[] }} */
  const { binaryName, targets } = manifestOf('backends/napi').napi;
  return targets.map((target) => {
    const [arch, , system, abi] = target.split('-');
    const os = system === 'windows' ? 'win32' : system;
    const cpu = { x86_64: 'x64', aarch64: 'arm64' }[arch] ?? arch;
    const name = [os, cpu, abi].filter(Boolean).join('-');
    const libc = os === 'linux' ? { libc: [abi === 'gnu' ? 'glibc' : abi] } : {};
    const binary = join(ROOT, 'backends/napi/generated', `${binaryName}.${name}.node`);
    return { name, target, binary, filter: { os: [os], cpu: [cpu], ...libc } };
  });
}

/** The names of the workspace's published packages, as nx's `--projects` takes them. */
export function publishedProjects() {
  return PUBLISHED.map((folder) => manifestOf(folder).name).join(',');
}

/** The name of every package that a release publishes. */
export function packageNames() {
  const binaries = platforms().map(({ name }) => `${manifestOf('backends/napi').name}-${name}`);
  return [...binaries, ...PUBLISHED.map((folder) => String(manifestOf(folder).name))];
}

/** Every public entry point, with the path of its built declarations. */
export function entryPoints() {
  return PUBLISHED.flatMap((folder) => {
    const { name, exports } = manifestOf(folder);
    const paths = Object.keys(exports).filter((path) => path !== './package.json');
    return paths.map((path) => ({
      specifier: `${name}${path.slice(1)}`,
      folder,
      declarations: join(ROOT, folder, `dist/${path.slice(2) || 'index'}.d.ts`),
    }));
  });
}

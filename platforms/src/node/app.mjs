// Lays out a project as a user of another machine would have it, with the tests copied in.
import { cpSync, mkdirSync, readdirSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { ROOT } from '../../../scripts/lib/paths.mjs';
import { currentVersion, manifestOf, PUBLISHED } from '../../../scripts/release/packages.mjs';
import { stage } from '../../../scripts/release/stage.mjs';
import { bundleProgram } from '../programs.mjs';

const THREAD_TESTS = join(ROOT, 'packages/core/test/threads');
/** The files there that run workers on Node. */
const WORKER_TEST = /^(.*workers|stress|hand-?over)\.test\.ts$/;

/** @type {import('esbuild').BuildOptions} */
const FOR_NODE = {
  bundle: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  logLevel: 'error',
  external: ['@arrayborrow/core', '@arrayborrow/backend-*', 'vitest'],
};

/**
 * @param {string} modules
 * @param {string} name
 * @param {string} main
 */
function startPackage(modules, name, main) {
  mkdirSync(join(modules, name), { recursive: true });
  writeFileSync(join(modules, name, 'package.json'), JSON.stringify({ name, main }));
  return join(modules, name, main);
}

/**
 * Installs the packages, with `addon` as their only binary.
 * @param {string} modules
 * @param {string} platform
 * @param {string} addon
 */
function installPackages(modules, platform, addon) {
  const prefix = `${manifestOf('backends/napi').name}-`;
  const coreAndBelow = PUBLISHED.slice(0, PUBLISHED.indexOf('packages/core') + 1);
  for (const name of stage(modules, currentVersion, coreAndBelow)) {
    if (name.startsWith(prefix)) rmSync(join(modules, name), { recursive: true });
  }
  cpSync(addon, startPackage(modules, prefix + platform, 'addon.node'));
}

/**
 * Compiles the worker tests, and the part of Vitest that they need.
 * @param {string} app
 * @returns {Promise<string[]>} The test files, from `app`.
 */
async function installTests(app) {
  await build({
    ...FOR_NODE,
    external: [],
    stdin: {
      contents: "export * from 'vitest'; export { startTests } from '@vitest/runner';",
      resolveDir: realpathSync(join(ROOT, 'node_modules/vitest')),
    },
    outfile: startPackage(join(app, 'node_modules'), 'vitest', 'index.mjs'),
  });
  // The workers' modules find each other by their paths, so they are copied and not bundled.
  cpSync(join(THREAD_TESTS, '..'), join(app, 'test'), { recursive: true });
  const files = readdirSync(THREAD_TESTS).filter((file) => WORKER_TEST.test(file));
  await build({
    ...FOR_NODE,
    entryPoints: files.map((file) => join(THREAD_TESTS, file)),
    outdir: join(app, 'test/threads'),
    outExtension: { '.js': '.mjs' },
    plugins: [
      {
        name: 'copied',
        setup: ({ onResolve }) =>
          onResolve({ filter: /^\..*\.mjs$/ }, ({ path, importer }) =>
            importer.startsWith(THREAD_TESTS) ? { path, external: true } : undefined,
          ),
      },
    ],
  });
  return files.map((file) => `test/threads/${file.replace(/ts$/, 'mjs')}`);
}

/**
 * @param {string} app The folder, which is emptied first.
 * @param {string} platform The name that the loader looks for an addon under.
 * @param {string} addon
 * @returns {Promise<string[]>} The test files, from `app`.
 */
export async function writeApp(app, platform, addon) {
  rmSync(app, { recursive: true, force: true });
  installPackages(join(app, 'node_modules'), platform, addon);
  // Without this, Node would take the folder for a part of the checkout's own package.
  writeFileSync(join(app, 'package.json'), '{ "type": "module" }');
  for (const name of ['node-conformance.mjs', 'node-tests.mjs']) {
    await bundleProgram(name, app, FOR_NODE);
  }
  return installTests(app);
}

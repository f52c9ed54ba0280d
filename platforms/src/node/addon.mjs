import { cpSync, existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { binOf, ROOT } from '../../../scripts/lib/paths.mjs';
import { runQuietly, say } from '../../../scripts/lib/process.mjs';
import { requirePortable } from '../../../scripts/release/binary.mjs';
import { requireTarget } from '../../../scripts/tools/rust.mjs';

/**
 * Builds the napi backend's addon for another machine, and gives its path.
 * @param {import('./machines.mjs').Machine} machine
 * @param {string} folder
 * @param {boolean} reuse Whether to keep the one from an earlier run.
 */
export function buildAddon({ target, build }, folder, reuse) {
  const addon = join(folder, 'addon.node');
  if (reuse && existsSync(addon)) return addon;
  requireTarget(target);
  const { flags, env } = build(folder);
  const output = join(folder, 'built');
  for (const stale of [addon, output]) rmSync(stale, { recursive: true, force: true });
  say(`compiling the addon for ${target}`);
  const napi = binOf('backends/napi', '@napi-rs/cli', 'napi');
  const args = [
    napi,
    'build',
    '--release',
    '--platform',
    '--no-js',
    '--output-dir',
    output,
    ...flags,
  ];
  const cwd = join(ROOT, 'backends/napi');
  runQuietly(process.execPath, args, { cwd, env: { ...process.env, ...env } });
  const built = join(output, String(readdirSync(output).find((file) => file.endsWith('.node'))));
  requirePortable(built);
  cpSync(built, addon);
  return addon;
}

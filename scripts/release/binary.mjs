// `node scripts/release/binary.mjs PLATFORM` builds the addon as a release needs it: it has to load on
// machines that are older or barer than the one that builds it.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../lib/paths.mjs';
import { main, run, ScriptError } from '../lib/process.mjs';
import { requireTarget } from '../tools/rust.mjs';
import { zigToolchain } from '../tools/zig.mjs';
import { platforms } from './packages.mjs';

/** A release loads on glibc 2.17 and later, which is the oldest that Rust supports. */
const GLIBC_FLOOR = 17;

/**
 * The arguments of `napi build`, and the environment, that a release build takes.
 * @param {string} target Rust's name for it.
 * @returns {{ flags: string[], env: NodeJS.ProcessEnv }}
 */
export function releaseSettings(target) {
  // With Zig as the linker, napi-rs also stops asking for `aarch64-linux-musl-gcc`.
  if (target.includes('-linux-')) {
    const versioned = target.endsWith('-gnu') ? `${target}.2.${GLIBC_FLOOR}` : target;
    return { flags: ['--target', versioned, '--cross-compile'], env: zigToolchain() };
  }
  const env = target.endsWith('-msvc') ? { RUSTFLAGS: '-Ctarget-feature=+crt-static' } : {};
  return { flags: ['--target', target], env };
}

/**
 * Throws if a binary names a library, or a version of one, that a supported machine may lack.
 * @param {string} binary Its path.
 */
export function requirePortable(binary) {
  const text = readFileSync(binary, 'latin1');
  const glibc = Math.max(...[...text.matchAll(/\0GLIBC_2\.(\d+)/g)].map(([, at]) => Number(at)));
  if (glibc > GLIBC_FLOOR) {
    throw new ScriptError(`${binary} needs glibc 2.${glibc}. The floor is 2.${GLIBC_FLOOR}.`);
  }
  if (/vcruntime\d+\.dll/i.test(text)) {
    throw new ScriptError(`${binary} needs the Visual C++ runtime, which Windows comes without.`);
  }
}

main(import.meta.url, () => {
  const platform = platforms().find(({ name }) => name === process.argv[2]);
  if (!platform) throw new ScriptError(`Name one of ${platforms().map(({ name }) => name)}.`);
  requireTarget(platform.target);
  const { flags, env } = releaseSettings(platform.target);
  run(process.execPath, [join(ROOT, 'backends/napi/build.mjs'), ...flags], {
    env: { ...process.env, ARRAYBORROW_BUILD_WITHOUT: '', ...env },
  });
  requirePortable(platform.binary);
});

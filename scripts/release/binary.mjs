// `node scripts/release/binary.mjs PLATFORM` builds the addon as a release needs it: it has to load on
// machines that are older or barer than the one that builds it.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../lib/paths.mjs';
import { main, run, ScriptError } from '../lib/process.mjs';
import { platforms } from './packages.mjs';

/** A release loads on glibc 2.17 and later. That is the version in napi-rs's cross toolchain. */
export const GLIBC_FLOOR = 17;

/**
 * The arguments of `napi build`, and the environment, that a release build takes.
 * @param {string} target Rust's name for it.
 * @returns {{ flags: string[], env: NodeJS.ProcessEnv }}
 */
export function releaseSettings(target) {
  const flags = ['--target', target];
  if (target.endsWith('-linux-gnu')) return { flags: [...flags, '--use-napi-cross'], env: {} };
  if (target.endsWith('-msvc'))
    return { flags, env: { RUSTFLAGS: '-Ctarget-feature=+crt-static' } };
  // These are built on Alpine itself, which has no program by the cross compiler's name that napi-rs asks for.
  if (target.endsWith('-musl')) return { flags, env: { [linkerVariable(target)]: 'cc' } };
  return { flags, env: {} };
}

/**
 * The variable that names Cargo's linker for a target.
 * @param {string} target
 */
export function linkerVariable(target) {
  return `CARGO_TARGET_${target.toUpperCase().replaceAll('-', '_')}_LINKER`;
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
  const { flags, env } = releaseSettings(platform.target);
  run(process.execPath, [join(ROOT, 'backends/napi/build.mjs'), ...flags], {
    env: { ...process.env, ARRAYBORROW_BUILD_WITHOUT: '', ...env },
  });
  requirePortable(platform.binary);
});

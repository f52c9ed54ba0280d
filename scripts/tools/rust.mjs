// `node scripts/tools/rust.mjs` prints what decides the outcome of a Rust build here. nx hashes it,
// so a build that left a backend out is never reused once that backend can be built.
import { existsSync } from 'node:fs';
import { withLock } from '../lib/cache.mjs';
import { ROOT, readText } from '../lib/paths.mjs';
import { main, probe, ScriptError, which } from '../lib/process.mjs';
import { announceSystemInstall, systemInstallAllowed } from './system.mjs';

const RUSTUP_TIMEOUT_MS = 120_000;

/** @param {string} text */
function minorVersion(text) {
  return Number(/\b1\.(\d+)/.exec(text)?.[1]);
}

/** The minor version of the compiler in use, such as 88. */
export function rustMinor() {
  return minorVersion(probe('rustc', ['--version']) ?? '');
}

/** The oldest Rust that the project supports, such as `1.88`. */
export function oldestRust() {
  return /^rust-version = "(.+)"/m.exec(readText('Cargo.toml'))?.[1] ?? '';
}

/**
 * Says why Rust cannot be used here, if it cannot.
 * @returns {string | undefined}
 */
export function whyNoRust() {
  const needed = oldestRust();
  const rustc = probe('cargo', ['--version']) && probe('rustc', ['--version']);
  if (!rustc) return `no working cargo is on PATH (install Rust ${needed} or later with rustup)`;
  if (minorVersion(rustc) >= minorVersion(needed)) return undefined;
  return `${rustc} is older than ${needed} (run \`rustup update\`)`;
}

/**
 * Says why a backend is left out of the build, if it is.
 * @param {'wasm' | 'napi'} backend
 * @returns {string | undefined}
 */
export function whyLeftOut(backend) {
  const names = (process.env.ARRAYBORROW_BUILD_WITHOUT ?? '').split(',');
  const asked = names.some((name) => name.trim() === backend);
  return whyNoRust() ?? (asked ? `ARRAYBORROW_BUILD_WITHOUT names ${backend}` : undefined);
}

/**
 * Adds to the user's toolchain, if there is a rustup and it can.
 * @param {'target' | 'component'} kind
 * @param {readonly string[]} names
 */
function rustupAdd(kind, names) {
  if (!which('rustup') || !systemInstallAllowed()) return;
  announceSystemInstall(`rustup ${kind} add ${names.join(' ')}`);
  withLock('rustup', () =>
    probe('rustup', [kind, 'add', ...names], { cwd: ROOT, timeout: RUSTUP_TIMEOUT_MS }),
  );
}

/**
 * Whether the compiler has the standard library of a target.
 * @param {string} target
 */
export function hasTarget(target) {
  const library = probe('rustc', ['--print', 'target-libdir', '--target', target], { cwd: ROOT });
  return library !== undefined && existsSync(library);
}

/**
 * Adds a target if it is missing.
 * @param {string} target
 * @returns {boolean} Whether the compiler has it now.
 */
export function addTarget(target) {
  if (!hasTarget(target)) rustupAdd('target', [target]);
  return hasTarget(target);
}

/**
 * Makes sure that Rust can compile for a target.
 * @param {string} target
 */
export function requireTarget(target) {
  const reason = whyNoRust();
  if (reason) throw new ScriptError(`Nothing can be built for ${target}: ${reason}.`);
  if (!addTarget(target))
    throw new ScriptError(`Run \`rustup target add ${target}\` and try again.`);
}

/** Makes sure of clippy and rustfmt, which a minimal rustup profile lacks. */
export function requireRustLinters() {
  const present = () => ['clippy', 'fmt'].every((tool) => probe('cargo', [tool, '--version']));
  if (present()) return;
  rustupAdd('component', ['clippy', 'rustfmt']);
  if (present()) return;
  throw new ScriptError(
    'clippy and rustfmt are needed. Add them with `rustup component add clippy rustfmt`.',
  );
}

main(import.meta.url, () => {
  const { ARRAYBORROW_BUILD_WITHOUT, ARRAYBORROW_WASM_TOOLCHAIN, RUSTFLAGS } = process.env;
  const compiler = whyNoRust() ?? probe('rustc', ['--version', '--verbose']);
  console.log(
    JSON.stringify([compiler, ARRAYBORROW_BUILD_WITHOUT, ARRAYBORROW_WASM_TOOLCHAIN, RUSTFLAGS]),
  );
});

// `node scripts/tools/rust.mjs` prints what decides the outcome of a Rust build here. nx hashes it,
// so a build that left a backend out is never reused once that backend can be built.
import { ROOT, readText } from '../lib/paths.mjs';
import { main, probe, run, ScriptError } from '../lib/process.mjs';

const TOOLS_PROBLEM = 'Add them with `rustup component add clippy rustfmt`.';

/** @param {string} text */
function minorVersion(text) {
  return Number(/\b1\.(\d+)/.exec(text)?.[1]);
}

/**
 * Says why Rust cannot be used here, if it cannot.
 * @returns {string | undefined}
 */
export function whyNoRust() {
  const needed = /^rust-version = "(.+)"/m.exec(readText('Cargo.toml'))?.[1] ?? '';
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

/** Makes sure of clippy and rustfmt, which a minimal rustup profile lacks. */
export function requireRustLinters() {
  if (probe('cargo', ['clippy', '--version']) && probe('cargo', ['fmt', '--version'])) return;
  try {
    run('rustup', ['component', 'add', 'clippy', 'rustfmt'], { cwd: ROOT, timeout: 120_000 });
  } catch {
    throw new ScriptError(`clippy and rustfmt are needed. ${TOOLS_PROBLEM}`);
  }
}

main(import.meta.url, () => {
  const { ARRAYBORROW_BUILD_WITHOUT, ARRAYBORROW_WASM_TOOLCHAIN, RUSTFLAGS } = process.env;
  const compiler = whyNoRust() ?? probe('rustc', ['--version', '--verbose']);
  console.log(
    JSON.stringify([compiler, ARRAYBORROW_BUILD_WITHOUT, ARRAYBORROW_WASM_TOOLCHAIN, RUSTFLAGS]),
  );
});

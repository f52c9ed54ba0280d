// A wasm32 compiler from Debian's packages, for machines that cannot reach rustup's downloads.
// Debian ships a recent compiler and the standard library's source, but no recent wasm32 build of
// that library, so it is built here into a sysroot of its own. The system's is left as it is.
import * as fs from 'node:fs';
import { join } from 'node:path';
import { cached } from '../lib/cache.mjs';
import { probe, runQuietly, ScriptError, which } from '../lib/process.mjs';
import { aptInstall } from './apt.mjs';

/** The target that wasm-pack builds for. */
export const TARGET = 'wasm32-unknown-unknown';

const RUSTC = '/usr/bin/rustc';
const CARGO = '/usr/bin/cargo';
const EMPTY_CRATE = `[package]
name = "empty"
edition = "2021"
[lib]
path = "lib.rs"
[profile.release]
panic = "abort"
[workspace]
`;

// wasm-pack asks the `rustc` on PATH whether it has the target, so a flag would not be enough.
const WRAPPER = `#!/bin/sh
exec ${RUSTC} --sysroot "$(dirname "$(dirname "$0")")" "$@"
`;

/** @param {string} sysroot */
function buildSysroot(sysroot) {
  const crate = join(sysroot, 'empty');
  fs.mkdirSync(crate);
  fs.writeFileSync(join(crate, 'Cargo.toml'), EMPTY_CRATE);
  fs.writeFileSync(join(crate, 'lib.rs'), '');
  runQuietly(CARGO, ['build', '--release', '--target', TARGET, '-Zbuild-std=std,panic_abort'], {
    cwd: crate,
    env: {
      ...process.env,
      RUSTC,
      RUSTC_BOOTSTRAP: '1',
      // Link-time optimisation needs the library's bitcode.
      RUSTFLAGS: '-Cembed-bitcode=yes',
      CARGO_TARGET_DIR: join(crate, 'target'),
    },
  });

  const built = join(crate, 'target', TARGET, 'release/deps');
  const library = join(sysroot, 'lib/rustlib', TARGET, 'lib');
  fs.mkdirSync(library, { recursive: true });
  for (const file of fs.readdirSync(built)) {
    if (!/^lib(?!empty-).*\.(rlib|rmeta)$/.test(file)) continue;
    fs.renameSync(join(built, file), join(library, file));
  }
  fs.rmSync(crate, { recursive: true });

  // Build scripts and procedural macros are compiled for the host.
  const host = String(probe(RUSTC, ['--print', 'host-tuple']));
  const system = String(probe(RUSTC, ['--print', 'sysroot']));
  fs.symlinkSync(join(system, 'lib/rustlib', host), join(sysroot, 'lib/rustlib', host));
  fs.mkdirSync(join(sysroot, 'bin'));
  fs.writeFileSync(join(sysroot, 'bin/rustc'), WRAPPER, { mode: 0o755 });
  for (const program of ['cargo', 'cargo-clippy']) {
    fs.symlinkSync(join('/usr/bin', program), join(sysroot, 'bin', program));
  }
}

/**
 * Debian's compiler comes without a linker for wasm. rustup's has one.
 * @param {string} problem
 */
function findLinker(problem) {
  const bundled = join(probe('rustc', ['--print', 'target-libdir']) ?? '', '../bin/rust-lld');
  if (fs.existsSync(bundled)) return bundled;
  aptInstall(['lld-22'], problem);
  const linker = which('wasm-ld-22');
  if (!linker) throw new ScriptError(`${problem} No linker for wasm was found.`);
  return linker;
}

/**
 * Installs what is missing of the Debian toolchain.
 * @param {string} problem Opens the error message if that cannot be done here.
 * @returns {{ sysroot: string, linker: string }} The sysroot has `rustc` and `cargo` in its `bin`.
 */
export function debianToolchain(problem) {
  aptInstall(['rustc-web', 'cargo-web', 'rust-web-src', 'rust-web-clippy'], problem);
  // A compiler accepts only libraries made by the very same build of itself.
  const version = probe('dpkg-query', ['--show', 'rustc-web'])?.split('\t')[1];
  const sysroot = cached(`wasm32-sysroot-${version?.replace(/[^\w.]/g, '-')}`, buildSysroot);
  return { sysroot, linker: findLinker(problem) };
}

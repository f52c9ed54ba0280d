// `node scripts/tools/wasm.mjs` installs what is missing of the WebAssembly toolchain.
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { cached, cacheRoot } from '../lib/cache.mjs';
import { ROOT, readText } from '../lib/paths.mjs';
import { main, pathWith, probe, runQuietly, ScriptError, which } from '../lib/process.mjs';
import { addTarget, hasTarget } from './rust.mjs';
import { debianToolchain, TARGET } from './wasm-debian.mjs';

const WASM_PACK = '0.15.1';

/** Whether the usual compiler has the target, or can be given it. */
function usualCompilerWillDo() {
  if (hasTarget(TARGET)) return true;
  // A cached sysroot means that rustup has failed here before: do not wait for it on every build.
  const entries = existsSync(cacheRoot()) ? readdirSync(cacheRoot()) : [];
  if (entries.some((name) => /^wasm32-sysroot-(?!.*\.(partial-|lock$))/.test(name))) return false;
  return addTarget(TARGET);
}

/**
 * Gives a folder with one program from a crate, building it unless that version is on `PATH`.
 * @param {string} crate
 * @param {string} program
 * @param {string} version
 * @returns {string}
 */
function cargoTool(crate, program, version) {
  const present = which(program);
  if (present && probe(present, ['--version'])?.split(' ')[1] === version) {
    return join(present, '..');
  }
  const root = cached(`${program}-${version}`, (folder) => {
    const args = ['install', `${crate}@${version}`, '--bin', program, '--root', folder];
    const env = {
      ...process.env,
      // These tools run for moments, so optimising them would cost more time than it ever saved.
      CARGO_PROFILE_RELEASE_OPT_LEVEL: '0',
      CARGO_PROFILE_RELEASE_LTO: 'off',
      CARGO_PROFILE_RELEASE_CODEGEN_UNITS: '16',
      CARGO_RESOLVER_INCOMPATIBLE_RUST_VERSIONS: 'fallback',
      CARGO_TARGET_DIR: join(folder, 'target'),
      PATH: pathWith(join(folder, 'bin')),
    };
    try {
      runQuietly('cargo', [...args, '--locked'], { env });
    } catch {
      // A registry mirror may lack a version that the tool's own lock file names.
      runQuietly('cargo', args, { env });
    }
    rmSync(env.CARGO_TARGET_DIR, { recursive: true, force: true });
  });
  return join(root, 'bin');
}

/** The command-line tool must be the very version of the library that it post-processes. */
function wasmBindgenVersion() {
  const found = /^name = "wasm-bindgen"\r?\nversion = "(.+)"/m.exec(readText('Cargo.lock'));
  if (!found) throw new ScriptError('Cargo.lock does not name wasm-bindgen.');
  return found[1];
}

/**
 * Installs what is missing of the toolchain.
 * @returns {NodeJS.ProcessEnv} An environment in which `wasm-pack build --mode no-install` works.
 */
export function wasmToolchain() {
  const forced = process.env.ARRAYBORROW_WASM_TOOLCHAIN;
  if (forced && forced !== 'debian') {
    throw new ScriptError(`ARRAYBORROW_WASM_TOOLCHAIN is "${forced}": unset it or use "debian".`);
  }
  const problem =
    `The wasm backend needs Rust's ${TARGET} target, and \`rustup target add ${TARGET}\` ` +
    'did not provide it. Set ARRAYBORROW_BUILD_WITHOUT=wasm to build without that backend.';
  const debian = forced || !usualCompilerWillDo() ? debianToolchain(problem) : undefined;
  const tools = [
    cargoTool('wasm-pack', 'wasm-pack', WASM_PACK),
    cargoTool('wasm-bindgen-cli', 'wasm-bindgen', wasmBindgenVersion()),
  ];
  const env = {
    ...process.env,
    // The flags are set in full so that the caller's, meant for the host, do not reach wasm.
    // Unrolling would only add bytes to every bundle: runtimes unroll loops themselves.
    CARGO_ENCODED_RUSTFLAGS: '-Ctarget-feature=+simd128\x1f-Cllvm-args=-unroll-runtime=false',
    // Its own folder, since the compiler may not be the one that builds the rest.
    CARGO_TARGET_DIR: join(ROOT, 'target/wasm'),
  };
  if (!debian) return { ...env, PATH: pathWith(...tools) };
  return {
    ...env,
    PATH: pathWith(join(debian.sysroot, 'bin'), ...tools),
    RUSTC: join(debian.sysroot, 'bin/rustc'),
    // clippy does not go through `rustc`.
    SYSROOT: debian.sysroot,
    CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER: debian.linker,
  };
}

main(import.meta.url, wasmToolchain);

import { join } from 'node:path';
import { pathWith } from '../lib/process.mjs';
import { cachedWheels } from './python.mjs';

/**
 * Installs Zig, which links against musl or any version of glibc, for any processor, and the Cargo command that
 * uses it. napi-rs's own cross toolchain does not load on Node 20.
 * @returns {NodeJS.ProcessEnv} What to add to the environment for `napi build --cross-compile`.
 */
export function zigToolchain() {
  const folder = cachedWheels({ 'cargo-zigbuild': '0.24.1', ziglang: '0.15.2' });
  return {
    PATH: pathWith(join(folder, 'bin')),
    CARGO_ZIGBUILD_ZIG_PATH: join(folder, 'ziglang/zig'),
  };
}

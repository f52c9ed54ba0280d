import {
  appendFileSync,
  existsSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, test as anywhere, beforeEach, expect, vi } from 'vitest';
import { wasmToolchain } from '../tools/wasm.mjs';

vi.setConfig({ testTimeout: 60_000 });

// A machine is a folder of shell scripts, which is all there is on PATH. Windows can start no script
// as a program, and has neither apt-get nor root for these tests to be about.
const test = anywhere.skipIf(process.platform === 'win32');
let machine;
function program(name, body) {
  writeFileSync(join(machine, name), `#!/bin/sh\n${body}\n`, { mode: 0o755 });
}

beforeEach(() => {
  machine = mkdtempSync(join(tmpdir(), 'arrayborrow-machine-'));
  vi.stubEnv('PATH', machine);
  vi.stubEnv('ARRAYBORROW_CACHE', join(machine, 'cache'));
  vi.stubEnv('ARRAYBORROW_WASM_TOOLCHAIN', '');
  vi.stubEnv('ARRAYBORROW_NO_SYSTEM_INSTALL', '');
  vi.spyOn(console, 'error').mockImplementation(() => {});
  program('rustc', `echo '${machine}/target'`);
  program('cargo', `echo "$*" >> '${machine}/cargo.log'`);
  program('rustup', 'exit 1');
});
afterEach(() => rmSync(machine, { recursive: true }));

test("rustup's target is preferred to Debian's packages", () => {
  program('rustup', `: > '${machine}/target'`);
  program('apt-get', `: > '${machine}/apt-was-run'`);
  expect(wasmToolchain().SYSROOT).toBeUndefined();
  expect(existsSync(join(machine, 'target'))).toBe(true);
  expect(existsSync(join(machine, 'apt-was-run'))).toBe(false);
});

test('each tool is installed once', () => {
  writeFileSync(join(machine, 'target'), '');
  wasmToolchain();
  wasmToolchain();
  const installed = readFileSync(join(machine, 'cargo.log'), 'utf8').match(/^install [\w-]+/gm);
  expect(installed).toEqual(['install wasm-pack', 'install wasm-bindgen-cli']);
});

test('with neither route the error names the target and a way to go on', () => {
  expect(wasmToolchain).toThrow(/wasm32-unknown-unknown.*BUILD_WITHOUT=wasm.*no apt-get/);
});

test('a user who is not root is given the command to run', () => {
  program('apt-get', `: > '${machine}/apt-was-run'`);
  vi.spyOn(process, 'getuid').mockReturnValue(1000);
  expect(wasmToolchain).toThrow(/sudo apt-get install rustc-web cargo-web rust-web-src/);
  expect(existsSync(join(machine, 'apt-was-run'))).toBe(false);
});

test('an install outside the tool cache is announced before it starts', () => {
  const log = join(machine, 'log');
  vi.spyOn(console, 'error').mockImplementation((line) => appendFileSync(log, `${line}\n`));
  vi.spyOn(process, 'getuid').mockReturnValue(0);
  for (const name of ['rustup', 'apt-get']) program(name, `echo ran ${name} >> '${log}'; exit 1`);
  expect(wasmToolchain).toThrow();
  expect(readFileSync(log, 'utf8')).toMatch(
    /^.*system-wide.*rustup target add.*\nran rustup\n.*system-wide.*apt-get install.*\nran apt-get\n/,
  );
});

test('an install outside the tool cache can be forbidden', () => {
  vi.stubEnv('ARRAYBORROW_NO_SYSTEM_INSTALL', '1');
  vi.spyOn(process, 'getuid').mockReturnValue(0);
  for (const name of ['rustup', 'apt-get']) program(name, `: > '${machine}/was-run'`);
  expect(wasmToolchain).toThrow(/sudo apt-get install/);
  expect(existsSync(join(machine, 'was-run'))).toBe(false);
});

test("cargo's output is shown only if the tool cannot be installed", () => {
  writeFileSync(join(machine, 'target'), '');
  program('cargo', 'echo "error: no such version" >&2; exit 1');
  expect(wasmToolchain).toThrow(/cargo install wasm-pack.*\nerror: no such version/);
});

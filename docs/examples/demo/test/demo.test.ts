import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { PNG } from 'pngjs';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';

vi.setConfig({ testTimeout: 120_000 });

const MAIN = fileURLToPath(new URL('../dist/main.js', import.meta.url));

let cwd: string;
beforeEach(() => {
  cwd = mkdtempSync(join(tmpdir(), 'arrayborrow-demo-'));
});
afterEach(() => rmSync(cwd, { recursive: true }));

function demo(args = [], nodeFlags = []) {
  return spawnSync(process.execPath, [...nodeFlags, MAIN, ...args], { cwd, encoding: 'utf8' });
}

function writePlain(width, height, colour) {
  const png = new PNG({ width, height });
  png.data.fill(Uint8Array.from(colour));
  writeFileSync(join(cwd, 'in.png'), PNG.sync.write(png));
}

function readPng(path) {
  return PNG.sync.read(readFileSync(join(cwd, path)));
}

test('it draws a picture, shows the conflict, and gets the same from three backends', () => {
  const { status, stdout } = demo();
  expect(status).toBe(0);
  expect(stdout).toMatch(/BorrowConflictError: .*"output".*\n.*requested.*\n.*held/);
  expect(stdout).toMatch(/red, green +granted +granted +granted\n/);
  expect(stdout).toMatch(/columns 1::5 +(refused: byte \d+) +\1 +\1\n/);
  expect(stdout).toContain('Same verdicts, message and pixels on ts, wasm, napi.');
  expect(readPng('out/demo.png')).toMatchObject({ width: 720, height: 480 });
});

test('it shows a wrong result caught by checked, and another by the sanitizer', () => {
  writePlain(1, 1, [0, 0, 0, 255]);
  const { status, stdout } = demo(['in.png']);
  expect(status).toBe(0);
  expect(stdout).toMatch(/It gives 5 4 3 4 5\..*"mirror argument 1".*The file has 333333\./s);
  expect(stdout).toMatch(/\[changed\] Bytes changed.*reused-buffer\.js:\d+/s);
});

test('a given picture is warmed, tinted and blurred, and keeps its alpha', () => {
  writePlain(3, 4, [100, 50, 200, 77]);
  expect(demo(['in.png', 'edited.png']).status).toBe(0);
  const { data } = readPng('edited.png');
  const pixel = (y, x) => [...data.subarray((y * 3 + x) * 4, (y * 3 + x + 1) * 4)];
  expect(pixel(0, 0)).toEqual([124, 58, 176, 77]);
  expect(pixel(0, 2)).toEqual([131, 197, 79, 77]);
  expect(pixel(2, 0)).toEqual([176, 124, 58, 77]);
  // The mean of the three lower tiles: [176, 124, 58], [85, 0, 170] and [58, 176, 124].
  expect(pixel(3, 1)).toEqual([106, 100, 117, 77]);
});

test('a picture of one pixel works', () => {
  writePlain(1, 1, [0, 0, 0, 255]);
  expect(demo(['in.png']).status).toBe(0);
  expect([...readPng('out/demo.png').data]).toEqual([24, 8, 0, 255]);
});

test('where the compiled backends cannot load it runs on ts and says why', () => {
  writePlain(4, 4, [1, 2, 3, 255]);
  const flags = ['--no-addons', '--import=data:text/javascript,delete globalThis.WebAssembly'];
  const { status, stdout } = demo(['in.png'], flags);
  expect(status).toBe(0);
  expect(stdout).toMatch(/wasm is missing.*no WebAssembly/);
  expect(stdout).toMatch(/napi is missing.*could not be loaded/);
  expect(stdout).toContain('Ran on ts alone.');
});

test.each(['absent.png', 'text.png'])('%s is refused with a message and no output', (name) => {
  writeFileSync(join(cwd, 'text.png'), 'not a picture');
  const { status, stderr } = demo([name]);
  expect(status).toBe(1);
  expect(stderr).toMatch(new RegExp(`^Cannot read ${name} as a PNG: .*\nUsage`));
  expect(existsSync(join(cwd, 'out'))).toBe(false);
});

import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import * as other from '@arrayborrow/addon-probe';
import * as core from '@arrayborrow/core';
import { axpy, blur } from '@arrayborrow/example-addon';
import { expect, onTestFinished, test } from 'vitest';

const { BorrowConflictError, liveBorrows, view, zeros } = core;
const PACKAGE = fileURLToPath(new URL('..', import.meta.url));

function errorOf(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
}

test('axpy(a, x, x) is a conflict, which changes nothing and leaves no borrow', () => {
  const x = Float64Array.of(1, 2);
  const error = errorOf(() => axpy(2, x, x));
  expect(error).toBeInstanceOf(BorrowConflictError);
  expect(error).toMatchObject({
    code: 'ERR_BORROW_CONFLICT',
    reason: 'overlap',
    requested: { mode: 'readwrite' },
    held: { mode: 'readonly' },
  });
  expect([[...x], liveBorrows(x)]).toEqual([[1, 2], []]);
  expect(errorOf(() => axpy(2, x.subarray(1), view(x).slice('1:'))).byteOffset).toBe(8);
});

const READ_GUARD = zeros(2).readonly();

function released() {
  const guard = zeros(2).readwrite();
  guard.release();
  return guard;
}

function detached() {
  const data = new Float64Array(2);
  structuredClone(data.buffer, { transfer: [data.buffer] });
  return data;
}

test.each([
  ['DTypeError', 'ERR_DTYPE', () => new Float32Array(2)],
  ['LayoutError', 'ERR_LAYOUT', () => zeros([2, 1])],
  ['LayoutError', 'ERR_LAYOUT', () => view(new ArrayBuffer(17), { dtype: 'f8', byteOffset: 1 })],
  ['NotWriteableError', 'ERR_NOT_WRITEABLE', () => zeros(2).asReadonly()],
  ['NotWriteableError', 'ERR_NOT_WRITEABLE', () => READ_GUARD],
  ['ReleasedGuardError', 'ERR_GUARD_RELEASED', released],
  ['DetachedBufferError', 'ERR_BUFFER_DETACHED', detached],
])('a bad argument throws %s with the code %s', (name, code, make) => {
  const x = zeros(2);
  const error = errorOf(() => axpy(1, x, make()));
  expect([error.constructor, error.code, liveBorrows(x)]).toEqual([
    Reflect.get(core, name),
    code,
    [],
  ]);
});

test('a guard held in JavaScript blocks the addon', () => {
  const [x, y] = [zeros(2), zeros(2)];
  const guard = y.slice('1:').readonly({ label: 'mine' });
  expect(errorOf(() => axpy(1, x, y)).held.label).toBe('mine');
  axpy(1, y, x);
  guard.release();
  axpy(1, x, y);
});

test('a guard held in Rust blocks JavaScript', () => {
  const x = zeros(2);
  expect.assertions(4);
  other.whileWriting(x, () =>
    expect(errorOf(() => x.readonly())).toBeInstanceOf(BorrowConflictError),
  );
  other.whileReading(x, () => {
    x.readonly().release();
    expect(errorOf(() => x.readwrite()).held.label).toBe('addon');
    expect(errorOf(() => core.transfer(x))).toBeInstanceOf(BorrowConflictError);
  });
  expect(liveBorrows(x)).toEqual([]);
});

test('a guard can be passed for its view, once if it is written, and is usable afterwards', () => {
  const [x, y] = [core.array([1, 2]).readonly(), core.array([10, 20]).readwrite()];
  axpy(1, x, y);
  expect(errorOf(() => axpy(1, y, y))).toBeInstanceOf(BorrowConflictError);
  y.set(0, -1);
  expect(y.toArray()).toEqual([-1, 22]);
  x.release();
  y.release();
});

test('two separately compiled addons block each other', async () => {
  const [x, y] = [zeros(2), zeros(2)];
  expect.assertions(2);
  other.whileReading(y, () => {
    axpy(1, y, x);
    expect(errorOf(() => axpy(1, x, y))).toBeInstanceOf(BorrowConflictError);
  });
  const [source, out] = [0, 1].map(() => zeros([2, 2, 1], { dtype: 'uint8' }));
  const done = blur(source, out, 1);
  other.echoUint8(source);
  expect(errorOf(() => other.echoUint8(out))).toBeInstanceOf(BorrowConflictError);
  await done;
  other.echoUint8(out);
});

test('the views and guards of another copy of core are taken, and block', async () => {
  const source = realpathSync(join(PACKAGE, 'node_modules/@arrayborrow/core'));
  const folder = mkdtempSync(join(tmpdir(), 'arrayborrow-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const name of ['dist', 'package.json']) {
    cpSync(join(source, name), join(folder, name), { recursive: true });
  }
  symlinkSync(join(source, 'node_modules'), join(folder, 'node_modules'), 'junction');
  const copy = await import(pathToFileURL(join(folder, 'dist/node/index.js')).href);
  expect(copy.view).not.toBe(view);

  const y = copy.zeros(2).readwrite();
  axpy(3, copy.arange(2), y);
  expect(y.toArray()).toEqual([0, 3]);
  expect(errorOf(() => axpy(1, y.view, zeros(2)))).toBeInstanceOf(copy.BorrowConflictError);
  y.release();
});

/** What a call says in a new process after `setup`, and then what it does once core is loaded. */
function firstCall(setup) {
  const input = `
    const { axpy } = await import('./generated/index.js');
    const [x, y] = [Float64Array.of(1), Float64Array.of(1)];
    ${setup};
    try { axpy(1, x, y); } catch (error) { console.log(error.message); }
    await import('@arrayborrow/core');
    axpy(1, x, y);
    console.log(y[0]);`;
  const options = { cwd: PACKAGE, input, encoding: 'utf8' } as const;
  return execFileSync(process.execPath, ['--input-type=module'], options).trim().split('\n');
}

test.each([
  ['was never loaded', '', /not loaded.*import '@arrayborrow\/core'/],
  [
    'has no interface for addons',
    "await import('./node_modules/@arrayborrow/core/dist/index.js')",
    /has none\. Update @arrayborrow\/core/,
  ],
  [
    'is too old',
    "globalThis[Symbol.for('arrayborrow.addon')] = { version: 0 }",
    /needs version 1 .* has version 0\. Update @arrayborrow\/core/,
  ],
])('if core %s, the error says what to do, and doing it works', (_, setup, advice) => {
  expect(firstCall(setup)).toEqual([expect.stringMatching(advice), '2']);
});

import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import * as first from '@arrayborrow/core';
import { afterAll, expect, test } from 'vitest';
import { BACKENDS } from '../support/backends.js';
import { errorOf } from '../support/errors.js';

const folder = mkdtempSync(fileURLToPath(new URL('../../node_modules/copy-', import.meta.url)));
cpSync(new URL('../../dist', import.meta.url), `${folder}/dist`, { recursive: true });
cpSync(new URL('../../package.json', import.meta.url), `${folder}/package.json`);
const second = await import(`${folder}/dist/index.js`);
afterAll(() => rmSync(folder, { recursive: true }));

test("two copies of the package see each other's borrows and errors", () => {
  expect(second.BorrowConflictError).not.toBe(first.BorrowConflictError);
  const data = new Float64Array(4);
  const guard = first.view(data).readwrite({ label: 'first' });
  const error = errorOf(() => second.view(new Uint8Array(data.buffer, 9, 1)).readonly());
  expect(error).toMatchObject({ byteOffset: 9, held: { label: 'first' } });
  expect(error).toBeInstanceOf(first.BorrowConflictError);
  expect(error).not.toBeInstanceOf(first.LayoutError);
  expect(second.liveBorrows(data)).toHaveLength(1);
  guard.release();
  expect(second.view(data).tryReadwrite()).toBeDefined();
});

test("one copy takes the other's views", () => {
  const x = first.arange(4);
  expect(second.overlaps(x.slice('::2'), x.slice('1::2'))).toBe(false);
  expect(second.borrow({ read: { x: x.slice('::-2') } }, ({ x }) => x.toArray())).toEqual([3, 1]);
  expect(errorOf(() => second.borrow({ write: { x: x.asReadonly() } }, () => {})).code).toBe(
    'ERR_NOT_WRITEABLE',
  );
});

test('instanceof is not fooled by a code or by a sibling subclass', () => {
  class Mine extends first.LayoutError {}
  expect(new Mine('')).toBeInstanceOf(second.LayoutError);
  expect(new first.LayoutError('')).not.toBeInstanceOf(Mine);
  for (const value of [null, 1, Object.assign(new Error(), { code: 'ERR_LAYOUT' })]) {
    expect(value instanceof first.LayoutError || value instanceof first.ArrayBorrowError).toBe(
      false,
    );
  }
});

test.each(BACKENDS)('a borrow through %s blocks every backend', (_, holder) => {
  const data = new Int32Array(8);
  holder.view(data).slice('::2').readwrite();
  for (const [, other] of BACKENDS) {
    expect(other.view(data).slice('::3').tryReadonly()).toBeUndefined();
    expect(other.view(data).slice('1::2').tryReadonly()).toBeDefined();
  }
});

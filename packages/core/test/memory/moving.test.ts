import { describe, expect, test } from 'vitest';
import { BACKENDS } from '../support/backends.js';
import { codeOf } from '../support/errors.js';

const detach = (buffer) => structuredClone(buffer, { transfer: [buffer] });
const resizable = (bytes) => new ArrayBuffer(bytes, { maxByteLength: 64 });

describe.each(BACKENDS)('on %s', (_, { liveBorrows, resize, transfer, view, zeros }) => {
  describe.each([false, true])('a WebAssembly.Memory (shared: %s)', (shared) => {
    const newMemory = () => new WebAssembly.Memory({ initial: 1, maximum: 9, shared });

    test('keeps its views and borrows through growth', () => {
      const memory = newMemory();
      const guard = view(memory, { dtype: 'int32', shape: [4] }).readwrite();
      guard.set(0, 5);
      memory.grow(1);
      guard.set(1, 6);
      memory.grow(0);
      expect([guard.get(0), guard.typedArray()[1]]).toEqual([5, 6]);
      expect(new Int32Array(memory.buffer)[1]).toBe(6);
      expect(view(new Uint8Array(memory.buffer, 15, 1)).tryReadonly()).toBeUndefined();
      expect(view(memory, { byteOffset: 65_536 }).readwrite().get(-1)).toBe(0);
    });

    test('sees borrows taken earlier through its buffer', () => {
      const memory = newMemory();
      view(memory.buffer).readwrite();
      const whole = view(memory);
      memory.grow(1);
      expect(whole.tryReadonly()).toBeUndefined();
    });
  });

  test.each([
    ['transferred', () => new ArrayBuffer(16), detach],
    ['shrunk by one byte', () => resizable(16), (buffer) => buffer.resize(15)],
  ])('a guard whose buffer was %s throws, and can still be released', (_, make, spoil) => {
    const buffer = make();
    const data = new Float64Array(buffer, 0, 2);
    const bytes = new DataView(buffer, 0, 16);
    const x = view(data);
    const guard = x.readwrite();
    const values = guard[Symbol.iterator]();
    spoil(buffer);
    for (const use of [
      () => guard.get(0),
      () => guard.set(0, 1),
      () => guard.toArray(),
      () => guard.typedArray(),
      () => guard.raw(),
      () => values.next(),
      () => x.tryReadonly(),
      () => view(data),
      () => view(bytes),
    ]) {
      expect(codeOf(use)).toBe('ERR_BUFFER_DETACHED');
    }
    guard.release();
    expect(liveBorrows(data)).toEqual([]);
  });

  test('a plain array that got shorter is as a buffer that shrank', () => {
    const items = [1, 2];
    const guard = view(items, { dtype: 'object' }).readonly();
    items.pop();
    expect(codeOf(() => guard.get(0))).toBe('ERR_BUFFER_DETACHED');
  });

  test('transfer waits for every borrow, then moves the bytes', () => {
    const x = view(Uint8Array.of(1, 2));
    const guard = x.slice('0:0').readonly();
    expect(codeOf(() => transfer(x))).toBe('ERR_BORROW_CONFLICT');
    guard.release();
    expect([...new Uint8Array(transfer(x))]).toEqual([1, 2]);
    expect(codeOf(() => x.readonly())).toBe('ERR_BUFFER_DETACHED');
    expect(codeOf(() => transfer(x))).toBe('ERR_BUFFER_DETACHED');
  });

  test("transfer refuses memory that is not all the view's to give", () => {
    const memory = new WebAssembly.Memory({ initial: 1 });
    const pooled = Buffer.from('ab');
    for (const source of [
      pooled,
      pooled.buffer,
      zeros(3).slice('::2'),
      zeros(1, { shared: true }),
      memory,
      memory.buffer,
    ]) {
      expect(codeOf(() => transfer(source))).toBe('ERR_LAYOUT');
      expect(liveBorrows(source)).toEqual([]);
    }
    const x = zeros(2);
    expect(codeOf(() => transfer(x.asReadonly()))).toBe('ERR_NOT_WRITEABLE');
    x.slice(0).readwrite().freeze();
    expect(codeOf(() => transfer(x))).toBe('ERR_NOT_WRITEABLE');
  });

  test('resize counts along the first axis, and waits for every borrow', () => {
    const buffer = resizable(8);
    const x = view(buffer, { dtype: 'int16', shape: [2, 2] });
    const guard = x.slice(0).readonly();
    expect(codeOf(() => resize(x, 3))).toBe('ERR_BORROW_CONFLICT');
    guard.release();
    expect([resize(x, 3).shape, buffer.byteLength]).toEqual([[3, 2], 12]);
    expect(codeOf(() => resize(x, 17))).toBe('ERR_LIMIT');
    expect(codeOf(() => resize(x.transpose(), 1))).toBe('ERR_LAYOUT');
    expect(codeOf(() => resize(zeros(2), 1))).toBe('ERR_LAYOUT');
    expect([liveBorrows(x), buffer.byteLength]).toEqual([[], 12]);
  });

  test('a shared buffer grows and never shrinks', () => {
    const x = view(new SharedArrayBuffer(4, { maxByteLength: 8 }));
    expect(resize(x, 6).readonly().get(5)).toBe(0);
    expect(codeOf(() => resize(x, 2))).toBe('ERR_LAYOUT');
  });

  test.each([0, 4])('bytes cut off by a resize to %i count as written', (length) => {
    const x = view(resizable(8));
    const lease = x.slice('4:').lease();
    resize(resize(x, length), 8);
    expect(codeOf(() => lease.get(0))).toBe('ERR_BORROW_STALE');
    x.slice(7).readwrite().freeze();
    expect(codeOf(() => resize(x, length))).toBe('ERR_NOT_WRITEABLE');
  });
});

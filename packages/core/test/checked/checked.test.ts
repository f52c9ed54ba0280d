import { promisify } from 'node:util';
import { borrow, checked, fill, liveBorrows, sum, view, zeros } from '@arrayborrow/core';
import { describe, expect, test, vi } from 'vitest';
import { runModule } from '../support/child.js';
import { codeOf, errorOf } from '../support/errors.js';

const CONFLICT = 'ERR_BORROW_CONFLICT';
const labels = (data) => liveBorrows(data).map(({ label, mode }) => `${label}: ${mode}`);

test('the function keeps its name, length, properties, this and arguments', () => {
  function blend(this: unknown, _out, _a, ..._rest) {
    // biome-ignore lint/complexity/noArguments: their number is what is being tested
    return [this, ...arguments];
  }
  blend.version = 3;
  const wrapped = checked(blend, ['write', 'read', 'read', null]);
  expect([wrapped.name, wrapped.length, wrapped.version]).toEqual(['blend', 2, 3]);
  const args = [new Float32Array(1), [1], zeros(1), {}, 'more'];
  const [self, ...given] = wrapped.call(test, ...args);
  expect([self === test, given.length, given.every((each, i) => each === args[i])]).toEqual([
    true,
    5,
    true,
  ]);
  expect(wrapped()).toHaveLength(1);
  for (const primitive of [null, undefined, 1, 'text', 1n, true, Symbol.iterator]) {
    expect(wrapped(primitive, primitive)).toHaveLength(3);
  }
});

test('a class can be checked', () => {
  class Image {
    held: string[];
    constructor(pixels) {
      this.held = labels(pixels);
    }
  }
  const image = new (checked(Image, ['read']))(new Uint8Array(1));
  expect([image instanceof Image, image.held]).toEqual([true, ['Image argument 0: readonly']]);
});

test('a mistake in wrapping is refused at once', () => {
  const fn = () => {};
  for (const args of [
    [undefined, []],
    [fn],
    [fn, 'read'],
    [fn, { out: 'write' }],
    [fn, ['readonly']],
    [fn, ['write', undefined]],
    [fn, Array(1)],
    [fn, [], true],
    [fn, [], { inPlace: 1 }],
    [fn, [], { label: 'x' }],
  ]) {
    expect(codeOf(() => checked(...args))).toBe('ERR_LAYOUT');
  }
  expect(errorOf(() => checked(fn, [], { inplace: true })).message).toContain(
    'Did you mean inPlace',
  );
});

test('a refused call runs nothing, holds nothing and ends no lease', () => {
  const fn = vi.fn();
  const wrapped = checked(fn, ['write', 'read', 'write']);
  const out = new Float32Array(4);
  const gone = new Uint8Array(1);
  structuredClone(gone, { transfer: [gone.buffer] });
  using lease = view(out).lease();
  for (const [args, code] of [
    [[out.subarray(3)], CONFLICT],
    [[null, out.buffer], CONFLICT],
    [[{}], 'ERR_DTYPE'],
    [[() => {}], 'ERR_DTYPE'],
    [[gone], 'ERR_BUFFER_DETACHED'],
    [[null, zeros(1).asReadonly()], 'ERR_NOT_WRITEABLE'],
    [[null, Object.freeze([1])], 'ERR_NOT_WRITEABLE'],
  ]) {
    expect(codeOf(() => wrapped(out, ...args))).toBe(code);
  }
  expect(errorOf(() => wrapped(out, {})).message).toContain('argument 1');
  expect([fn.mock.calls, labels(out), lease.stale]).toEqual([[], [], false]);
  wrapped(out);
  expect(lease.stale).toBe(true);
});

test('a plain array is borrowed at the length that it has now', () => {
  const wrapped = checked(() => {}, ['write', 'read']);
  const items = [];
  wrapped(items, items);
  items.push(1);
  expect(codeOf(() => wrapped(items, items))).toBe(CONFLICT);
  expect(codeOf(() => wrapped(Object.freeze(items)))).toBe('ERR_NOT_WRITEABLE');
});

test('inPlace allows the same bytes in the same layout, and nothing else', () => {
  const wrapped = checked(() => 'ran', ['read', 'write', 'write'], { inPlace: true, verify: true });
  const data = new Float32Array(4);
  const square = view(data, { shape: [2, 2] });
  for (const [input, out] of [
    [data, data],
    [data.subarray(0), view(data)],
    [square.slice('0:1'), view(data, { shape: [1, 2] })],
  ]) {
    expect(wrapped(input, out)).toBe('ran');
  }
  for (const args of [
    [data.subarray(1), data],
    [data.subarray(0, 3), data],
    [view(data).slice('::-1'), data],
    [square.transpose(), square],
    [new Uint8Array(data.buffer), data],
    [null, data, data],
  ]) {
    expect(codeOf(() => wrapped(...args))).toBe(CONFLICT);
  }
});

test('the borrows last until the promise settles, either way', async () => {
  const data = new Uint8Array(1);
  const wrapped = checked(
    async function job(_out, fail) {
      await null;
      if (fail) throw new Error('failed');
      return 7;
    },
    ['write'],
  );
  const pending = wrapped(data, false);
  expect(labels(data)).toEqual(['job argument 0: readwrite']);
  expect(codeOf(() => wrapped(data))).toBe(CONFLICT);
  expect(await pending).toBe(7);
  await expect(wrapped(data, true)).rejects.toThrow('failed');
  expect(labels(data)).toEqual([]);
});

test('verify notices a raw write to an input, at once or across await', async () => {
  const data = Uint8Array.of(2, 1);
  const reverse = (values) => values.reverse();
  const error = errorOf(() => checked(reverse, ['read'], { verify: true })(data));
  expect(error).toMatchObject({
    code: 'ERR_BORROW_BYPASSED',
    held: { label: 'reverse argument 0' },
  });
  expect(codeOf(() => checked(reverse, ['read'], { verify: true })([1, 2]))).toBe(error.code);
  checked(reverse, ['write'], { verify: true })(data);
  const pending = checked(async () => {}, ['read'], { verify: true })(data);
  data[0]++;
  await expect(pending).rejects.toMatchObject({ code: error.code });
  expect(labels(data)).toEqual([]);
});

describe('with callback', () => {
  const later = (options = {}) => {
    const saved = [];
    const send = (...args) => saved.push(args.at(-1));
    return [checked(send, ['read', 'write'], { callback: true, ...options }), saved];
  };

  test('the borrows end just before the first call back', () => {
    const [send, saved] = later();
    const data = new Uint8Array(1);
    const callback = vi.fn(() => labels(data));
    expect(send(data, callback)).toBe(1);
    expect(labels(data)).toEqual(['send argument 0: readonly']);
    expect(saved[0].call(test, null, 5)).toEqual([]);
    using _other = view(data).readonly({ label: 'other' });
    expect(saved[0]()).toEqual(['other: readonly']);
    expect([callback.mock.contexts[0], callback.mock.calls]).toEqual([test, [[null, 5], []]]);
  });

  test('they also end on a throw, a rejection or a call back before the return', async () => {
    const data = new Uint8Array(1);
    const wrap = (fn) => checked(fn, ['write'], { callback: true });
    const fail = () => {
      throw new Error('failed');
    };
    expect(() => wrap(fail)(data, () => {})).toThrow('failed');
    await expect(wrap(async () => fail())(data, () => {})).rejects.toThrow('failed');
    expect(wrap((_, done) => done())(data, () => labels(data))).toEqual([]);
    expect(codeOf(() => wrap(fail)(data))).toBe('ERR_LAYOUT');
    expect(labels(data)).toEqual([]);
  });

  test('a failed verification is thrown after the callback has run', () => {
    const [send, saved] = later({ verify: true });
    const data = new Uint8Array(1);
    const callback = vi.fn();
    send(data, callback);
    data[0] = 1;
    expect(codeOf(saved[0])).toBe('ERR_BORROW_BYPASSED');
    expect([callback.mock.calls.length, labels(data)]).toEqual([1, []]);
  });

  test("promisify uses the checked function, and not the original's own promise form", async () => {
    const data = new Uint8Array(1);
    const send = (_, done) => done(null, 'checked');
    send[promisify.custom] = async () => 'unchecked';
    expect(await promisify(checked(send, ['read'], { callback: true }))(data)).toBe('checked');
  });
});

describe('a guard as an argument', () => {
  test('is usable by the function as far as its mode allows', () => {
    using out = zeros(1).readwrite();
    using input = zeros(1).readwrite();
    const wrapped = checked(
      (to, from) => {
        to.set(0, from.get(0) + 1);
        return codeOf(() => from.set(0, 1));
      },
      ['write', 'read'],
    );
    expect([wrapped(out, input), out.get(0)]).toEqual([CONFLICT, 1]);
    input.set(0, 1);
    expect(codeOf(() => wrapped(out, out))).toBe(CONFLICT);
    expect(codeOf(() => wrapped(out, out.view))).toBe(CONFLICT);
    using reader = zeros(1).readonly();
    expect(codeOf(() => wrapped(reader, input))).toBe('ERR_NOT_WRITEABLE');
    expect([labels(out.view).length, labels(input.view).length]).toEqual([1, 1]);
  });

  test('gives its typed array to a function that only reads it', async () => {
    using input = zeros(2).readwrite();
    const sizes = checked((from) => [from.typedArray().length, from.raw().data.length], ['read']);
    expect(sizes(input)).toEqual([2, 2]);
    expect(await checked(async (from) => sizes(await from), ['read'])(input)).toEqual([2, 2]);
    expect(codeOf(() => borrow({ read: { input } }, () => input.typedArray()))).toBe(CONFLICT);
  });

  test('is lent to nothing else while a call that writes through it is unfinished', async () => {
    using out = zeros(1).readwrite();
    const gate = new Promise((resolve) => setTimeout(resolve));
    const inner = checked(async (to) => to.set(0, await gate.then(() => 1)), ['write']);
    const [pending] = await checked(async (to) => [inner(to)], ['write'])(out);
    for (const use of [
      () => fill(out, 2),
      () => borrow({ read: { out } }, () => {}),
      () => out.freeze(),
    ]) {
      expect(errorOf(use)).toMatchObject({
        code: CONFLICT,
        message: expect.stringContaining('await'),
      });
    }
    await pending;
    expect([sum(out), labels(out.view).length]).toEqual([1, 1]);
  });

  test('cannot be given to a second call while the first is unfinished', async () => {
    using out = zeros(1).readwrite();
    const wrapped = checked(async (to) => to.set(0, await 1), ['write']);
    const pending = wrapped(out);
    expect(codeOf(() => wrapped(out))).toBe(CONFLICT);
    await pending;
    await wrapped(out);
    expect([out.get(0), labels(out.view).length]).toEqual([1, 1]);
  });
});

test('a call that is never finished is reclaimed, and a full stack leaves nothing behind', () => {
  const { result, stderr } = runModule(
    `import { checked, liveBorrows } from '@arrayborrow/core';
    const [a, b] = [new Uint8Array(1), new Uint8Array(1)];
    const endless = checked((input) => endless(input, new Uint8Array(1)), ['read', 'write']);
    try { endless(a); } catch {}
    const afterOverflow = liveBorrows(a).length;
    checked(function forgetful() {}, ['write'], { callback: true })(b, () => {});
    for (let i = 0; i < 100 && liveBorrows(b).length > 0; i++) {
      await new Promise((resolve) => setTimeout(resolve));
      gc();
    }
    console.log(JSON.stringify([afterOverflow, liveBorrows(b).length]));`,
    { flags: ['--expose-gc'] },
  );
  expect(result).toEqual([0, 0]);
  expect(stderr).toContain('forgetful argument 0');
});

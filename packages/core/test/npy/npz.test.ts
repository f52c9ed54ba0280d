import { readFileSync } from 'node:fs';
import { arange, liveBorrows, view, zeros } from '@arrayborrow/core';
import { fromNpy, fromNpz, npyHeader, toNpy, toNpz } from '@arrayborrow/core/npy';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { runModule } from '../support/child.js';
import { askPython, described, fromHex, toHex } from './archives.js';

const files = askPython('written');

/** A copy of an archive with a change to the directory entry of one member. */
function patched(hex, change, member = 0) {
  const bytes = Buffer.from(hex, 'hex');
  let at = -1;
  for (let i = 0; i <= member; i++) at = bytes.indexOf('PK\x01\x02', at + 1);
  change(bytes.subarray(at), bytes);
  return bytes;
}

const declaring = (hex, size) => patched(hex, (entry) => entry.writeUInt32LE(size, 24));

async function refusalOf(bytes, options?) {
  const error = await fromNpz(bytes, options).then(
    () => expect.unreachable(),
    (reason) => reason,
  );
  expect(liveBorrows(bytes)).toEqual([]);
  return error;
}

describe('fromNpz', () => {
  test.each(Object.keys(files.whole))('reads what %s writes', async (writer) => {
    expect(described(await fromNpz(fromHex(files.whole[writer])))).toEqual(files.expected);
  });

  test.each(['stored', 'deflated', 'zip64', 'piped'])('reads what zip writes: %s', async (kind) => {
    const bytes = readFileSync(new URL(`zipped/${kind}.npz`, import.meta.url));
    expect(described(await fromNpz(bytes))).toEqual(files.expected.slice(0, 3));
  });

  test('reads an archive with no members', async () => {
    expect(await fromNpz(fromHex(files.empty))).toEqual(new Map());
  });

  test('gives the bytes of a member that is no array, as NumPy does', async () => {
    expect(described(await fromNpz(fromHex(files.mixed)))).toEqual([
      ['README', '|u1', [2], [104, 105]],
      ['bare', ...files.expected[0].slice(1)],
    ]);
  });

  test('reads a name in the old code page', async () => {
    const text = Buffer.from(files.stored, 'hex').toString('latin1');
    const bytes = Buffer.from(text.replaceAll('x.npy', '\x81.npy'), 'latin1');
    expect([...(await fromNpz(bytes)).keys()][0]).toBe('ü');
  });

  test('views stored members in place, at any offset and in shared memory', async () => {
    for (const [hex, inPlace] of [
      [files.stored, true],
      [files.compressed, false],
    ]) {
      const bytes = new Uint8Array(new SharedArrayBuffer(hex.length / 2 + 9)).subarray(3, -6);
      bytes.set(fromHex(hex));
      const guard = (await fromNpz(bytes)).get('x').readwrite();
      guard.set(1, 2, 0x7a7a7a7a);
      guard.release();
      expect(Buffer.from(bytes).includes('zzzz')).toBe(inPlace);
    }
  });

  test('borrows the bytes until it is done, and notices if they are taken away', async () => {
    const bytes = fromHex(files.whole.savez_compressed);
    const reading = fromNpz(bytes);
    expect(view(bytes).tryReadwrite()).toBeUndefined();
    await reading;
    const guard = view(bytes).readwrite();
    await expect(fromNpz(bytes)).rejects.toMatchObject({ code: 'ERR_BORROW_CONFLICT' });
    guard.release();
    const cut = fromNpz(bytes);
    structuredClone(bytes.buffer, { transfer: [bytes.buffer] });
    await expect(cut).rejects.toMatchObject({ code: 'ERR_BUFFER_DETACHED' });
  });

  const dataOf = (file) => 30 + file.readUInt16LE(26) + file.readUInt16LE(28);
  test.each([
    ['changed data', patched(files.stored, (_, file) => file[dataOf(file) + 130]++), /checksum/],
    ['a bad checksum', patched(files.compressed, (entry) => entry[16]++), /checksum/],
    [
      'bad deflate',
      patched(files.compressed, (_, f) => f.fill(7, dataOf(f), dataOf(f) + 1)),
      /damaged/,
    ],
    ['a cut stream', patched(files.compressed, (entry) => entry.writeUInt32LE(9, 20)), /truncated/],
    ['a cut file', fromHex(files.stored).subarray(0, 100), /truncated in this member/],
    ['a cut array', fromHex(files.short), /truncated: the array/],
    ['encryption', readFileSync(new URL('zipped/encrypted.npz', import.meta.url)), /encrypted/],
    ['bzip2', patched(files.compressed, (entry) => entry.writeUInt16LE(12, 10)), /bzip2/],
    ['a duplicate', fromHex(files.duplicate), /duplicate/],
    ['an overlap', patched(files.duplicate, (entry) => entry.writeUInt32LE(0, 42), 1), /overlaps/],
    ['a wrong offset', patched(files.stored, (entry) => entry[42]++), /not where/],
    ['a pickle', fromHex(files.pickled), /pickled/],
    ['text', fromHex(files.text), /magic/],
    ['a size that is too small', declaring(files.zeros, 1000), /inflates past/],
    ['a size that is too large', declaring(files.compressed, 1000), /inflates to 152 of/],
    ['an impossible size', declaring(files.compressed, 2 ** 32 - 2), /cannot hold/],
  ])('names the member for %s', async (_, bytes, cause) => {
    const { code, message } = await refusalOf(bytes);
    expect([code, message]).toEqual(['ERR_FORMAT', expect.stringContaining('"x.npy"')]);
    expect(message).toMatch(cause);
  });

  test('says what else is wrong', async () => {
    const npy = toNpy(zeros(1));
    for (const [bytes, message] of [
      [fromHex(files.alike), /"x" is a duplicate/],
      [npy, /fromNpy/],
      [Buffer.from('<html>Not found</html>'), /not a zip file/],
    ]) {
      expect((await refusalOf(bytes)).message).toMatch(message);
    }
    expect(() => fromNpy(fromHex(files.stored))).toThrow(/fromNpz/);
    await expect(fromNpz('data.npz')).rejects.toThrow(/Read the file first/);
    expect((await refusalOf(npy, { limit: -1 })).code).toBe('ERR_LAYOUT');
  });

  test('has a limit on what it inflates, which can be raised', async () => {
    const bytes = fromHex(files.zeros);
    const size = 2 ** 25 + 128;
    expect((await refusalOf(bytes, { limit: size - 1 })).code).toBe('ERR_LIMIT');
    expect((await fromNpz(bytes, { limit: size })).get('x').size).toBe(2 ** 22);
  });

  test('allocates nothing on the strength of a declared size', () => {
    const { result } = runModule(`
      import { randomBytes } from 'node:crypto';
      import { fromNpz, toNpz } from '@arrayborrow/core/npy';
      const file = Buffer.from(await toNpz({ x: randomBytes(1.1e6) }, { compress: true }));
      const lengths = [];
      globalThis.Uint8Array = new Proxy(Uint8Array, {
        construct: (Type, args) => (typeof args[0] === 'number' && lengths.push(args[0]), new Type(...args)),
      });
      const codes = [];
      for (const size of [2 ** 30, 2 ** 30 + 1]) {
        file.writeUInt32LE(size, file.lastIndexOf('PK\\x01\\x02') + 24);
        await fromNpz(file).catch(({ code }) => codes.push(code));
      }
      console.log(JSON.stringify([codes, Math.max(...lengths)]));`);
    expect(result[0]).toEqual(['ERR_FORMAT', 'ERR_LIMIT']);
    expect(result[1]).toBeGreaterThan(1.1e6);
    expect(result[1]).toBeLessThan(1e7);
  });

  test('a file that is cut anywhere is truncated', async () => {
    for (const bytes of [files.compressed, files.zip64].map(fromHex)) {
      for (let length = 0; length < bytes.length; length++) {
        const { code, message } = await refusalOf(bytes.subarray(0, length));
        expect([code, message]).toEqual(['ERR_FORMAT', expect.stringContaining('truncated')]);
      }
    }
  });

  test('a damaged archive gives a FormatError or the right arrays', async () => {
    const edit = fc.tuple(
      fc.nat(),
      fc.constantFrom(0, 1, 1, 2, 4, 8),
      fc.oneof(fc.constantFrom(0, 1, 8, 255), fc.nat(255)),
    );
    const outcomes = new Set();
    const property = fc.asyncProperty(
      fc.constantFrom(files.stored, files.compressed, files.zip64),
      fc.array(edit, { minLength: 1, maxLength: 3 }),
      async (hex, edits) => {
        let bytes = fromHex(hex);
        for (const [place, width, value] of edits) {
          const at = place % bytes.length;
          if (width > 0) bytes.fill(value, at, at + width);
          else bytes = bytes.filter((_, index) => index !== at);
        }
        const outcome = await fromNpz(bytes).then(described, (error) => error.code ?? error);
        expect([files.expected.slice(0, 2), 'ERR_FORMAT']).toContainEqual(outcome);
        outcomes.add(typeof outcome);
      },
    );
    await fc.assert(property, { seed: 17, numRuns: Number(process.env.FUZZ_RUNS ?? 2000) });
    expect(outcomes.size).toBe(2);
  });
});

describe('toNpz', () => {
  test.each([false, true])('NumPy reads it (compress: %s)', async (compress) => {
    const arrays = await fromNpz(fromHex(files.whole.savez));
    for (const given of [arrays, Object.fromEntries(arrays)]) {
      const bytes = await toNpz(given, { compress });
      expect(askPython('load', { file: toHex(bytes) })).toEqual(files.expected);
      expect(bytes.length < 80_000).toBe(compress);
    }
    expect(toHex(await toNpz({}, { compress }))).toBe(files.empty);
  });

  test('NumPy reads more members than a plain zip file can count', async () => {
    const one = Uint8Array.of(7);
    const bytes = await toNpz(new Map(Array.from({ length: 65_537 }, (_, at) => [`${at}`, one])));
    expect(askPython('count', { file: toHex(bytes) })).toEqual([65_537, [7]]);
  });

  test('stored members are aligned, so that they can be used as typed arrays', async () => {
    const arrays = { a: Int8Array.of(1), abc: arange(3), é: arange(2) };
    for (const { byteOffset } of (await fromNpz(await toNpz(arrays))).values()) {
      expect(byteOffset % 64).toBe(0);
    }
  });

  test.each([false, true])('it reads all arrays at the call (compress: %s)', async (compress) => {
    const [x, y] = [Int8Array.of(1), Int8Array.of(2)];
    const guard = view(y).readwrite();
    const refused = toNpz({ x, y }, { compress });
    const saving = toNpz({ x, y: guard }, { compress });
    guard.set(0, 9);
    guard.release();
    await expect(refused).rejects.toMatchObject({ requested: { label: 'toNpz member "y"' } });
    expect(described(await fromNpz(await saving)).map((each) => each[3])).toEqual([[1], [2]]);
  });

  test.each([
    [[zeros(1)], undefined, /a Map or an object/],
    [zeros(1), undefined, /a Map or an object/],
    [{ list: [1] }, undefined, /member "list" takes a view/],
    [{ things: view([1], { dtype: 'object' }) }, undefined, /"things".*pickle/],
    [new Map([[1, zeros(1)]]), undefined, /Cannot name/],
    ...['a\0', '\ud800', 'é'.repeat(32_766)].map((key) => [{ [key]: zeros(1) }, {}, /Cannot name/]),
    [{}, { compressed: true }, /Did you mean compress/],
    [{}, { compress: 'yes' }, /compress must be/],
  ])('it refuses bad input %#', async (arrays, options, message) => {
    await expect(toNpz(arrays, options)).rejects.toThrow(message);
  });
});

test('a host without compression streams is told so, and can still use stored archives', () => {
  const { result } = runModule(`
    import { fromNpz, toNpz } from '@arrayborrow/core/npy';
    const arrays = { x: Uint8Array.of(1) };
    const compressed = await toNpz(arrays, { compress: true });
    const attempts = () => Promise.all(
      [fromNpz(compressed), toNpz(arrays, { compress: true }), toNpz(arrays).then(fromNpz)].map(
        (done) => done.then(() => 'done', ({ code, message }) => code + message),
      ),
    );
    delete globalThis.CompressionStream;
    delete globalThis.DecompressionStream;
    const sandboxed = await attempts();
    process.getBuiltinModule = undefined;
    globalThis.CompressionStream = class { constructor() { throw new TypeError(); } };
    console.log(JSON.stringify([sandboxed, await attempts()]));`);
  expect(result).toEqual([
    ['done', 'done', 'done'],
    [
      expect.stringMatching(/^ERR_LIMIT.*has no DecompressionStream/),
      expect.stringMatching(/^ERR_LIMIT.*CompressionStream lacks 'deflate-raw'/),
      'done',
    ],
  ]);
});

test('npyHeader needs only the start of a file', () => {
  const file = fromHex(files.members[1][1]);
  const found = npyHeader(file.subarray(0, 128));
  expect({ ...found, dtype: `${found.dtype}` }).toEqual({
    dtype: 'float64',
    shape: [3, 2],
    order: 'F',
    byteOffset: 128,
  });
  expect(described([['', view(file, found)]])[0][3]).toEqual(files.expected[1][3]);
  expect(() => npyHeader(file.subarray(0, 127))).toThrow(/needs 128 bytes/);
});

import fs from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { Encoder } from '@msgpack/msgpack';
import { mat4, vec3 } from 'gl-matrix';
import { m4 } from 'twgl.js';
import { describe, expect, onTestFinished, test } from 'vitest';
import { scratchFolder } from '../../../../scripts/lib/scratch.mjs';
import { BACKENDS } from '../support/backends.js';
import { codeOf, errorOf } from '../support/errors.js';

const CONFLICT = 'ERR_BORROW_CONFLICT';
const KINDS = {
  Float32Array: (...values) => Float32Array.of(...values),
  Array: (...values) => values,
};

/** `(func (export "first") (param externref externref) (result externref) local.get 0)` */
const MODULE = '0061736d0100000001070160026f6f016f0302010007090105666972737400000a0601040020000b';

describe.each(BACKENDS)('on %s', (_, { borrow, checked, liveBorrows, view }) => {
  test.each(Object.entries(KINDS))('gl-matrix on a %s', (_, of) => {
    const cross = checked(vec3.cross, ['write', 'read', 'read']);
    const [a, b, out] = [of(1, 0, 0), of(0, 1, 0), of(0, 0, 0)];
    expect(cross(out, a, b)).toBe(out);
    expect([...out]).toEqual([0, 0, 1]);
    expect([...cross(out, a, a)]).toEqual([0, 0, 0]);
    expect(errorOf(() => cross(a, a, b)).message).toMatch(/"cross argument 1".*"cross argument 0"/);
    expect([...a]).toEqual([1, 0, 0]);

    const add = checked(vec3.add, ['write', 'read', 'read'], { inPlace: true });
    expect([...add(a, a, b)]).toEqual([1, 1, 0]);
    expect(add([], a, a)).toEqual([2, 2, 0]);
  });

  test('gl-matrix in place refuses matrices that overlap in part', () => {
    const multiply = checked(mat4.multiply, ['write', 'read', 'read'], { inPlace: true });
    const pool = new Float32Array(48);
    const [out, next] = [pool.subarray(0, 16), pool.subarray(16, 32)];
    multiply(out, out, next);
    expect(codeOf(() => multiply(out, pool.subarray(4, 20), next))).toBe(CONFLICT);
  });

  test.each(Object.entries(KINDS))('twgl.js on a %s, with and without dst', (_, of) => {
    const getAxis = checked(m4.getAxis, ['read', null, 'write']);
    const matrix = of(...Array(16).keys());
    expect([...getAxis(matrix, 1)]).toEqual([4, 5, 6]);
    expect([...getAxis(matrix, 2, of(0, 0, 0))]).toEqual([8, 9, 10]);
    expect(codeOf(() => getAxis(matrix, 1, matrix))).toBe(CONFLICT);
  });

  test('fs.write holds its buffer until it calls back', async () => {
    const folder = scratchFolder();
    const fd = fs.openSync(join(folder, 'out'), 'w');
    onTestFinished(() => {
      fs.closeSync(fd);
      fs.rmSync(folder, { recursive: true });
    });
    const write = promisify(checked(fs.write, [null, 'read'], { callback: true }));
    const data = Buffer.from('abc');
    const writing = write(fd, data);
    expect(errorOf(() => view(data).readwrite()).held.label).toBe('write argument 1');
    expect(await writing).toEqual({ bytesWritten: 3, buffer: data });
    await write(fd, 'd');
    await expect(write(-1, data)).rejects.toMatchObject({ code: 'ERR_OUT_OF_RANGE' });
    expect([fs.readFileSync(join(folder, 'out'), 'utf8'), liveBorrows(data)]).toEqual(['abcd', []]);
  });

  test('a WebAssembly function can be checked', () => {
    const { exports } = new WebAssembly.Instance(
      new WebAssembly.Module(Buffer.from(MODULE, 'hex')),
    );
    const first = checked(exports.first, ['write', 'read']);
    const data = new Uint8Array(1);
    expect(first(data, new Uint8Array(1))).toBe(data);
    expect(codeOf(() => first(data, data))).toBe(CONFLICT);
  });

  test("msgpack's encoder is caught reusing its scratch buffer", () => {
    const encoder = new Encoder();
    const twice = (encode) =>
      borrow({ read: { first: encode({ id: 1 }) } }, () => encode({ id: 2 }), { verify: true });
    expect(codeOf(() => twice((value) => encoder.encodeSharedRef(value)))).toBe(
      'ERR_BORROW_BYPASSED',
    );
    expect([...twice((value) => encoder.encode(value))]).toEqual([0x81, 0xa2, 0x69, 0x64, 2]);
  });
});

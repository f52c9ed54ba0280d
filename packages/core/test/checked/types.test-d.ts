import {
  acquireAll,
  borrow,
  checked,
  type NdView,
  type ReadGuard,
  type WriteGuard,
  zeros,
} from '@arrayborrow/core';
import { checked as inDevelopment } from '@arrayborrow/core/dev';
import { vec3 } from 'gl-matrix';
import { m4 } from 'twgl.js';
import { expectTypeOf, test } from 'vitest';

declare function scale(out: Float32Array, input: readonly number[], by: number): void;
declare function write(fd: number, data: Uint8Array, done: () => void): void;
declare function write(fd: number, text: string, done: () => void): void;
declare function first<T extends Float32Array>(out: T, ...inputs: Float32Array[]): T;

test('a checked function has the type of the function', () => {
  expectTypeOf(checked(vec3.cross, ['write', 'read', 'read'])).toEqualTypeOf(vec3.cross);
  expectTypeOf(checked(m4.multiply, ['read', 'read', 'write'])).toEqualTypeOf(m4.multiply);
  expectTypeOf(checked(write, [null, 'read'], { callback: true })).toEqualTypeOf(write);
  const tagged = Object.assign(new Float32Array(1), { tag: 1 });
  expectTypeOf(checked(first, ['write', 'read', 'read', 'read'])(tagged).tag).toBeNumber();
  expectTypeOf(inDevelopment(scale, ['write'])).toEqualTypeOf(scale);
  const modes = ['write', 'read', null] as const;
  checked(scale, modes);
  checked(scale, [...modes].slice(1));
  checked((_: unknown) => {}, ['write']);
  checked((_: NdView, __: WriteGuard, ___?: ReadGuard) => {}, ['write', 'write', 'read']);
  checked((out: number[], scale = 1) => out.fill(scale), ['write']);
});

test('wrong modes do not compile', () => {
  // @ts-expect-error no such mode
  checked(scale, ['readwrite']);
  // @ts-expect-error more modes than parameters
  checked(scale, ['write', 'read', null, 'read']);
  // @ts-expect-error a number is never borrowed
  checked(scale, ['write', 'read', 'read']);
  // @ts-expect-error a read-only array cannot be written
  checked(scale, ['read', 'write']);
  // @ts-expect-error nor can a read guard
  checked((_: ReadGuard) => {}, ['write']);
  // @ts-expect-error no overload has an array there
  checked(write, ['read']);
  // @ts-expect-error no such option
  checked(scale, [], { inplace: true });
});

test('borrow and acquireAll take guards and undefined', async () => {
  const x = zeros([2, 2], { dtype: 'int8' });
  const mask = undefined as Uint8Array | undefined;
  const either = x.slice(0).readwrite() as Int8Array | WriteGuard<'int8', 1>;
  borrow(
    { read: { x: x.readwrite(), mask }, write: { either } },
    (guards) => {
      expectTypeOf(guards.x).toEqualTypeOf<ReadGuard<'int8', 2>>();
      expectTypeOf(guards.mask).toEqualTypeOf<ReadGuard<'uint8', 1> | undefined>();
      expectTypeOf(guards.either).toEqualTypeOf<WriteGuard<'int8', 1>>();
    },
    { verify: true },
  );
  const held = await acquireAll({ write: { x: x.readwrite() } }, { verify: true });
  expectTypeOf(held.x).toEqualTypeOf<WriteGuard<'int8', 2>>();
  // @ts-expect-error a read guard cannot be lent for writing
  borrow({ write: { x: x.readonly() } }, () => {});
});

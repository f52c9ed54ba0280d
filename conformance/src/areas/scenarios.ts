import type { BorrowConflictError, NdView } from '@arrayborrow/core';
import { assert, assertEqual, assertThrows } from '../assert.js';
import { type Api, type Checks, holding } from '../check.js';

/** The views can all be written at once, and while they are, none can be read. */
function assertWritableTogether(api: Api, ...views: NdView[]): void {
  api.borrow({ write: Object.fromEntries(views.entries()) }, () => {
    assertEqual(api.liveBorrows(views[0]).length, views.length);
    for (const view of views) assertThrows('ERR_BORROW_CONFLICT', () => view.readonly());
  });
}

/** Writing to either view keeps readers off the other. Returns the bytes the two errors name. */
function conflictBytes(one: NdView, other: NdView): number[] {
  return [
    [one, other],
    [other, one],
  ].map(([held, asked]) => {
    const refusal = () =>
      assertThrows<BorrowConflictError>('ERR_BORROW_CONFLICT', () => asked.readonly());
    return holding(held, 'readwrite', refusal).byteOffset ?? -1;
  });
}

/** Everyday uses, through the public API. */
export const scenarios: Checks = {
  'x[:5] and x[5:] can be written together'({ api }) {
    const x = api.zeros([10]);
    assertWritableTogether(api, x.slice(':5'), x.slice('5:'));
  },

  'x[::2] and x[1::2] can be written together'({ api }) {
    const x = api.zeros([10]);
    assertWritableTogether(api, x.slice('::2'), x.slice('1::2'));
  },

  'the channels of an image can be written together'({ api }) {
    const image = api.zeros([48, 64, 4], { dtype: 'uint8' });
    assertWritableTogether(api, ...[0, 1, 2, 3].map((channel) => image.slice(':', ':', channel)));
  },

  'the left and right halves of a matrix can be written together'({ api }) {
    const m = api.zeros([10, 10]);
    assertWritableTogether(api, m.slice(':', ':5'), m.slice(':', '5:'));
  },

  'm[:, ::3] and m[:, 1::3] of a 10x10 matrix can be written together'({ api }) {
    const m = api.zeros([10, 10]);
    assertWritableTogether(api, m.slice(':', '::3'), m.slice(':', '1::3'));
  },

  'a float64 array conflicts with every eighth byte of it from byte 1'({ api }) {
    const floats = new Float64Array(10);
    const bytes = api.view(new Uint8Array(floats.buffer)).slice('1::8');
    for (const byte of conflictBytes(api.view(floats), bytes)) assertEqual(byte % 8, 1);
  },

  'an array conflicts with a 0-d view of one element'({ api }) {
    const x = api.zeros([10]);
    for (const byte of conflictBytes(x, x.slice(3))) assertEqual(Math.floor(byte / 8), 3);
  },

  "neighbours in one pool, as Node's small Buffers are, do not conflict"({ api }) {
    const pool = new ArrayBuffer(8192);
    const [one, other] = [16, 24].map((at) => api.view(new Uint8Array(pool, at, 8)));
    assertWritableTogether(api, one, other);
  },

  'a borrow stays held through a callback'({ api }) {
    const x = api.zeros([4]);
    const attempts = api.borrow({ write: { x } }, () =>
      [0, 1].map((i) => x.slice(i).tryReadonly()),
    );
    assertEqual(attempts.map(Boolean), [false, false]);
    assertWritableTogether(api, x);
  },

  async 'a borrow stays held across await, until its promise settles'({ api }) {
    const x = api.zeros([4]);
    let open = (): void => {};
    const gate = new Promise<void>((resolve) => {
      open = resolve;
    });
    const done = api.borrow({ write: { x } }, async (guards) => {
      await gate;
      guards.x.set(0, 7);
      return guards.x.get(0);
    });
    for (let turn = 0; turn < 5; turn++) await Promise.resolve();
    assertThrows('ERR_BORROW_CONFLICT', () => x.readonly());
    open();
    assertEqual(await done, 7);
    assertWritableTogether(api, x);
  },

  async 'a throw or a rejection inside borrow() releases it'({ api }) {
    const x = api.zeros([4]);
    const failure = new api.LayoutError('Thrown on purpose.');
    const fail = (): never => {
      throw failure;
    };
    const thrown = assertThrows('ERR_LAYOUT', () => api.borrow({ write: { x } }, fail));
    assert(thrown === failure, 'The error was replaced');
    assertWritableTogether(api, x);
    const rejected = await api
      .borrow({ write: { x } }, async () => fail())
      .catch((error: unknown) => error);
    assert(rejected === failure, 'The rejection was replaced');
    assertWritableTogether(api, x);
  },

  'borrow() takes all its borrows or none'({ api }) {
    const [x, y] = [api.zeros([4]), api.zeros([4])];
    const request = { read: { x, y }, write: { out: y.slice('::2') } };
    assertThrows('ERR_BORROW_CONFLICT', () => api.borrow(request, () => assert(false, 'It ran')));
    assertEqual([api.liveBorrows(x), api.liveBorrows(y)], [[], []]);
  },
};

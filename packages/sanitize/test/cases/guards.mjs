/** Operations beside the program's own guards. Every borrow here must go as it would without them. */
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { borrow, checked, liveBorrows, transfer, view } from '@arrayborrow/core';
import { called, connected, openFd, openHandle } from '../support/peers.mjs';

const guard = (other, run) => ({ expected: { kind: 'guard', other: { operation: other } }, run });

export default {
  'a write borrow of what is being sent': guard('the write borrow "edit"', async (wrong) => {
    const bytes = Buffer.alloc(8);
    const done = (await openHandle()).write(bytes, 0, 4);
    assert.deepEqual(liveBorrows(bytes), []);
    view(bytes).readonly().release();
    view(Buffer.alloc(8)).readwrite().release();
    view(bytes.subarray(wrong ? 3 : 4))
      .readwrite({ label: 'edit' })
      .release();
    await done;
  }),
  'a read borrow of what is being filled': guard('a read borrow', async (wrong) => {
    const bytes = Buffer.alloc(8);
    const lease = view(bytes).lease();
    const done = (await openHandle()).read(bytes, 3, 1, 0);
    const strided = view(bytes).slice(wrong ? '1::2' : '::2');
    (await strided.acquire('readonly')).release();
    await done;
    assert.equal(lease.stale, false);
  }),
  'a read into what a read guard holds': guard('the read borrow "input"', async (wrong) => {
    const [handle, bytes] = [await openHandle(), Buffer.alloc(8)];
    const held = view(bytes).readonly({ label: 'input' });
    await (wrong ? handle.read(bytes) : handle.write(bytes));
    held.release();
  }),
  'a send of bytes that a write guard holds in part': guard('a write borrow', async (wrong) => {
    const [handle, bytes] = [await openHandle(), Buffer.alloc(8)];
    const held = view(bytes).slice(':2').readwrite();
    await handle.write(bytes, wrong ? 1 : 2);
    held.release();
  }),
  'a write borrow that ends before the socket does': guard(
    'the write borrow "bytes"',
    async (wrong) => {
      const [socket, bytes] = [await connected(), Buffer.alloc(8)];
      let sent;
      await borrow({ write: { bytes } }, () => {
        sent = called((done) => socket.write(bytes, done));
        return wrong ? undefined : sent;
      });
      await sent;
    },
  ),
  'a refill after a read borrow around the call': {
    expected: { kind: 'changed', operation: 'Socket.write' },
    async run(wrong) {
      const [socket, bytes] = [await connected(), Buffer.alloc(8)];
      let sent;
      borrow({ read: { bytes } }, () => {
        sent = called((done) => socket.write(bytes, done));
      });
      if (!wrong) await sent;
      bytes.fill(1);
      await sent;
    },
  },
  'a change under a write guard that is held throughout': {
    expected: { kind: 'changed', operation: 'FileHandle.write' },
    async run(wrong) {
      const [handle, bytes] = [await openHandle(), Buffer.alloc(8)];
      const held = view(bytes).readwrite();
      const done = handle.write(bytes);
      if (!wrong) await done;
      held.set(0, 1);
      await done;
      held.release();
    },
  },
  "core's transfer of what is being sent": {
    expected: { kind: 'guard', operation: 'Socket.write' },
    async run(wrong) {
      const [socket, bytes] = [await connected(), new Uint8Array(8)];
      const sent = called((done) => socket.write(bytes, done));
      if (!wrong) await sent;
      assert.equal(transfer(bytes).byteLength, 8);
      await sent;
    },
  },
  'checked calls of fs': {
    async run() {
      const [fd, bytes] = [openFd(), Buffer.alloc(8)];
      const read = checked(fs.read, [null, 'write'], { callback: true });
      const write = checked(fs.write, [null, 'read'], { callback: true, verify: true });
      await called((done) => read(fd, bytes, 0, 4, 0, () => write(fd, bytes, done)));
      view(bytes).readwrite().release();
    },
  },
  'a guard that is split or downgraded while its own operation is pending': {
    async run() {
      const [handle, bytes] = [await openHandle(), Buffer.alloc(8)];
      const whole = view(bytes).readwrite();
      const filled = handle.read(bytes);
      const halves = whole.split(0, 4);
      await filled;
      for (const half of halves) half.release();
      const again = view(bytes).readwrite();
      const sent = handle.write(bytes);
      const reader = again.downgrade();
      await sent;
      reader.release();
    },
  },
};

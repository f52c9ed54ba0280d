/** Buffers that move under an operation. A corked stream keeps the bytes from the kernel meanwhile. */
import { PassThrough, Writable } from 'node:stream';
import { runInThisContext } from 'node:vm';
import { MessageChannel } from 'node:worker_threads';

/** A place is reported once, so each case writes from one of its own. */
function moving(title, other, make, move) {
  const filename = title.replace(/\W/g, '-');
  const write = runInThisContext('(stream, bytes) => stream.write(bytes)', { filename });
  const run = async (wrong) => {
    const stream = new Writable({ write: (_chunk, _encoding, done) => done() });
    const owner = make();
    stream.cork();
    write(stream, new Uint8Array(owner.buffer ?? owner, 2, 4));
    if (!wrong) stream.uncork();
    move(owner);
    stream.uncork();
  };
  const expected = { kind: 'moved', byteOffset: 2, byteLength: 4 };
  return {
    [title]: { expected: { ...expected, ...(other && { other: { operation: other } }) }, run },
  };
}

const fixed = () => new ArrayBuffer(8);
const resizable = () => new ArrayBuffer(8, { maxByteLength: 16 });
const memory = () => new WebAssembly.Memory({ initial: 1 });

/** (module (import "a" "m" (memory 1)) (func (export "g") (drop (memory.grow (i32.const 1))))) */
const GROWS = Buffer.from(
  '0061736d0100000001040160000002080101610' +
    '16d02000103020100070501016700000a09010700410140001a0b',
  'hex',
);

export default {
  'a transfer of a DataView that waits in a PassThrough': {
    expected: { kind: 'moved', operation: 'PassThrough.write' },
    async run(wrong) {
      const [stream, buffer] = [new PassThrough(), fixed()];
      stream.write(new DataView(buffer));
      if (!wrong) stream.read();
      structuredClone(buffer, { transfer: [buffer] });
    },
  },
  ...moving('a transfer by structuredClone', 'structuredClone', fixed, (buffer) =>
    structuredClone(buffer, { transfer: [buffer] }),
  ),
  ...moving('a transfer by postMessage', 'MessagePort.postMessage', fixed, (buffer) =>
    new MessageChannel().port1.postMessage(buffer, [buffer]),
  ),
  ...moving(
    'a transfer by a byte stream',
    'ReadableByteStreamController.enqueue',
    fixed,
    (buffer) => new ReadableStream({ type: 'bytes', start: (c) => c.enqueue(Buffer.from(buffer)) }),
  ),
  ...moving('a buffer that shrinks and grows back', 'ArrayBuffer.resize', resizable, (buffer) => {
    buffer.resize(0);
    buffer.resize(8);
  }),
  ...moving('a buffer that grows', 'ArrayBuffer.resize', resizable, (buffer) => buffer.resize(16)),
  ...moving('a memory that JavaScript grows', 'WebAssembly.Memory.grow', memory, (m) => m.grow(1)),
  ...moving('a memory that grows itself', undefined, memory, (m) =>
    new WebAssembly.Instance(new WebAssembly.Module(GROWS), { a: { m } }).exports.g(),
  ),
};

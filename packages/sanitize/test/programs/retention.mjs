// Prints how much stays alive: of 128 chunks of a file copy, and of streams whose write never completes.
import fs from 'node:fs';
import { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { setImmediate } from 'node:timers/promises';
import { newPath } from '../support/peers.mjs';

const CHUNK = 65_536;

/** V8 frees dead buffers in the background, and finishes that when the next collection begins. */
async function bufferBytesAfter(type) {
  for (let pass = 0; pass < 4; pass++) {
    await setImmediate();
    globalThis.gc(...(type ? [{ type }] : []));
  }
  return process.memoryUsage().arrayBuffers;
}

async function chunksAfterMinorCollections() {
  const from = newPath();
  fs.writeFileSync(from, Buffer.alloc(128 * CHUNK));
  const before = await bufferBytesAfter();
  await pipeline(fs.createReadStream(from), fs.createWriteStream(newPath()));
  return ((await bufferBytesAfter('minor')) - before) / CHUNK;
}

const bytes = Buffer.alloc(8);

async function streamsAlive(count, leave) {
  const references = Array.from({ length: count }, () => {
    const stream = new Writable();
    stream.cork();
    stream.write(bytes);
    leave(stream);
    return new WeakRef(stream);
  });
  await bufferBytesAfter();
  return references.filter((reference) => reference.deref()).length;
}

const chunks = await chunksAfterMinorCollections();
const destroyed = await streamsAlive(20, (stream) => stream.destroy());
const stuck = await streamsAlive(10_000, () => {});
console.log(JSON.stringify({ chunks, destroyed, stuck }));

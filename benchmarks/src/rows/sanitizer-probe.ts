/**
 * `sanitizer-probe.js WORK`, forked with or without the sanitizer. It answers the message `'answer'` with
 * the work's result, and a number of milliseconds with the mean nanoseconds of the work over that time.
 */
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import net from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { setTimeout } from 'node:timers/promises';

interface Work {
  run(): Promise<unknown>;
  answer(): Promise<string | number>;
}

const HOST = '127.0.0.1';
const WRITES = 1_000_000;

const hashOf = (bytes: Buffer): string => createHash('sha256').update(bytes).digest('hex');

async function listen(server: net.Server): Promise<number> {
  await once(server.listen(0, HOST), 'listening');
  return (server.address() as net.AddressInfo).port;
}

/** The client and the server are both in this process, so the sanitizer sees both ends. */
async function echo(byteLength: number): Promise<Work> {
  const port = await listen(http.createServer((request, response) => request.pipe(response)));
  const options = { host: HOST, port, method: 'POST', agent: new http.Agent({ keepAlive: true }) };
  const body = Buffer.alloc(byteLength, 'an echo');
  const post = async (): Promise<http.IncomingMessage> =>
    (await once(http.request(options).end(body), 'response'))[0];
  return {
    run: async () => once((await post()).resume(), 'end'),
    answer: async () => hashOf(await buffer(await post())),
  };
}

const WORKS = {
  async copy(): Promise<Work> {
    const folder = fs.mkdtempSync(join(tmpdir(), 'arrayborrow-bench-'));
    process.on('exit', () => fs.rmSync(folder, { recursive: true }));
    const [from, to] = ['from', 'to'].map((name) => join(folder, name));
    fs.writeFileSync(from, Buffer.alloc(2 ** 23, 'a file to copy'));
    fs.writeFileSync(to, '');
    // Truncating the copy each time would add the file system's work to both sides.
    const run = () =>
      pipeline(fs.createReadStream(from), fs.createWriteStream(to, { flags: 'r+' }));
    return { run, answer: () => run().then(() => hashOf(fs.readFileSync(to))) };
  },

  echo: () => echo(2 ** 10),

  'echo-large': () => echo(2 ** 20),

  /** Its answer is how far the heap grows. */
  async memory(): Promise<Work> {
    const socket = net.connect(await listen(net.createServer((peer) => peer.resume())), HOST);
    const heapAfter = async (writes: number): Promise<number> => {
      for (let done = 0; done < writes; done += 100) {
        socket.cork();
        for (let i = 1; i < 100; i++) socket.write(Buffer.from('a small chunk'));
        await new Promise((resolve) => {
          socket.write(Buffer.alloc(16), resolve);
          socket.uncork();
        });
      }
      for (let pass = 0; pass < 3; pass++) {
        await setTimeout(5);
        (globalThis.gc as () => void)();
      }
      const { heapUsed, arrayBuffers } = process.memoryUsage();
      return heapUsed + arrayBuffers;
    };
    const answer = async (): Promise<number> => {
      const before = await heapAfter(WRITES / 10);
      return (await heapAfter(WRITES)) - before;
    };
    return { run: answer, answer };
  },
};

export type WorkName = keyof typeof WORKS;

async function time({ run }: Work, ms: number): Promise<number> {
  const start = performance.now();
  let runs = 0;
  for (; runs < 3 || performance.now() - start < ms; runs++) await run();
  return ((performance.now() - start) * 1e6) / runs;
}

const work = WORKS[process.argv[2] as WorkName]();
process.on('message', async (message: 'answer' | number) => {
  process.send?.(await (message === 'answer' ? (await work).answer() : time(await work, message)));
});
process.on('disconnect', () => process.exit());

import { type ChildProcessByStdio, spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import type { Readable, Writable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import type { Contender } from '../harness/contender.js';

const SCRIPT = fileURLToPath(new URL('../../numpy_peer.py', import.meta.url));

/** Work as Python source, which may use the helpers of numpy_peer.py. */
export interface PythonWork {
  readonly setup: string;
  readonly statement: string;
  /** An expression that does the work once and gives its answer. By default, the statement. */
  readonly answer?: string;
  /** How many operations the statement does. */
  readonly operations?: number;
  /** Reaches Python as `data`. */
  readonly data?: unknown;
  /** Tells apart works that have the same contender's name, and must all stay set up. */
  readonly copy?: number;
}

/** NumPy in a child process, which is idle except during its own turns. */
export class Python {
  readonly #child: ChildProcessByStdio<Writable, Readable, null>;
  readonly #replies: AsyncIterator<string>;
  #failure = 'Python stopped.';

  constructor(program: string) {
    // These two would hold OpenBLAS to slower kernels than the processor has.
    const { OPENBLAS_CORETYPE: _core, OPENBLAS_L2_SIZE: _cache, ...inherited } = process.env;
    const threads = { OPENBLAS_NUM_THREADS: '1', VECLIB_MAXIMUM_THREADS: '1' };
    this.#child = spawn(program, [SCRIPT], {
      env: { ...inherited, ...threads },
      stdio: ['pipe', 'pipe', 'inherit'],
    });
    this.#child.on('error', (error) => {
      this.#failure = error.message;
    });
    // A write to a process that has gone shows up as a missing reply.
    this.#child.stdin.on('error', () => {});
    this.#replies = createInterface(this.#child.stdout)[Symbol.asyncIterator]();
  }

  /** Loads the module that the rust-numpy crate builds. */
  async load(path: string): Promise<void> {
    await this.#ask({ command: 'load', path });
  }

  evaluate<T>(setup: string, expression: string, data?: unknown, scope = ''): Promise<T> {
    return this.#ask({ command: 'evaluate', scope, setup, expression, data });
  }

  contender(name: string, work: PythonWork): Contender {
    const { setup, statement, answer = statement, operations = 1, data, copy = 0 } = work;
    const scope = `${name} ${copy}`;
    return {
      name,
      pid: this.#child.pid,
      answer: async () => String(await this.evaluate(setup, answer, data, scope)),
      time: async (ms) =>
        (await this.#ask<number>({ command: 'measure', scope, statement, ms })) / operations,
    };
  }

  close(): void {
    this.#child.stdin.end();
  }

  async #ask<T>(request: object): Promise<T> {
    this.#child.stdin.write(`${JSON.stringify(request)}\n`);
    const line = await this.#replies.next();
    if (line.done) throw new Error(this.#failure);
    const reply: { value: T; error?: string } = JSON.parse(line.value);
    if (reply.error !== undefined) throw new Error(reply.error);
    return reply.value;
  }
}

/**
 * Finds buffers that are changed, reused or moved while Node's I/O has them. It exports nothing: loading
 * it turns it on.
 *
 * @example
 * ```sh
 * node --import @arrayborrow/sanitize app.js
 * ```
 *
 * @packageDocumentation
 */
import { syncBuiltinESMExports } from 'node:module';
import { Writable } from 'node:stream';
import { hookBorrows } from './hooks/borrows.js';
import { hookDgram } from './hooks/dgram.js';
import { hookExit } from './hooks/exit.js';
import { hookFs } from './hooks/fs.js';
import { hookHttp } from './hooks/http.js';
import { hookMoves } from './hooks/moves.js';
import { hookStreams } from './hooks/streams.js';
import { hookThreadPool } from './hooks/thread-pool.js';
import { hookWorkers } from './hooks/workers.js';
import { startReporting } from './report/reporter.js';
import { joinRun } from './run.js';

/** The mark is on one of Node's classes, because Jest gives each test file a `globalThis` of its own. */
const INSTALLED = Symbol.for('arrayborrow.sanitize');

if (!(INSTALLED in Writable)) {
  startReporting(joinRun());
  Object.defineProperty(Writable, INSTALLED, { value: true });
  hookStreams();
  hookHttp();
  hookFs();
  hookDgram();
  hookThreadPool();
  hookMoves();
  hookBorrows();
  hookWorkers();
  hookExit();
  // Named imports of Node's modules are copies until this call.
  syncBuiltinESMExports();
}

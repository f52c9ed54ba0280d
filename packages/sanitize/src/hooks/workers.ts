/**
 * A worker loads the sanitizer by itself if it inherits the flag. It does not if it is given `execArgv` or
 * `env` in place of its parent's, and `--import` does not apply to `eval`. Those get a `--require`.
 */
import workerThreads, { SHARE_ENV, type WorkerOptions } from 'node:worker_threads';
import { PRELOAD } from '../own-files.js';

function withPreload(options: WorkerOptions | undefined): WorkerOptions | undefined {
  // A shared environment cannot be added to.
  const inherited = options?.eval && options.env === SHARE_ENV ? process.execArgv : undefined;
  const execArgv = options?.execArgv ?? inherited;
  if (Array.isArray(execArgv)) {
    if (execArgv.includes(PRELOAD)) return options;
    return { __proto__: options, execArgv: ['--require', PRELOAD, ...execArgv] } as object;
  }
  const env = options?.env ?? (options?.eval ? process.env : undefined);
  if (env === SHARE_ENV || typeof env !== 'object') return options;
  const NODE_OPTIONS = `--require ${JSON.stringify(PRELOAD)} ${env.NODE_OPTIONS ?? ''}`;
  return { __proto__: options, env: { ...env, NODE_OPTIONS } } as object;
}

export function hookWorkers(): void {
  const { Worker } = workerThreads;
  const replacement = new Proxy(Worker, {
    construct(target, [file, options], subclass) {
      try {
        return Reflect.construct(target, [file, withPreload(options)], subclass);
      } catch (error) {
        // An explicit `env` or `execArgv` is checked more strictly than an inherited one.
        if ((error as NodeJS.ErrnoException).code !== 'ERR_WORKER_INVALID_EXEC_ARGV') throw error;
        return Reflect.construct(target, [file, options], subclass);
      }
    },
  });
  Reflect.set(Worker.prototype, 'constructor', replacement);
  Reflect.set(workerThreads, 'Worker', replacement);
}

/** Stacks: captured for every operation, and turned into text only for a report. */
import { fileURLToPath } from 'node:url';
import { isOwnFile } from '../own-files.js';

/** A captured stack. V8 formats it when it is first read. */
export interface Trace {
  readonly stack?: unknown;
}

/** One line of a stack. */
export interface Frame {
  /** Such as `send (/app/main.js:3:9)`. */
  readonly text: string;
  /** Such as `/app/main.js`, or `undefined` inside Node and the engine. */
  readonly file: string | undefined;
  /** Such as `/app/main.js:3:9`. */
  readonly position: string;
}

/** Enough to reach the program's own code through a few packages and streams. */
const DEPTH = 20;

/** Runs a hook. The stacks that it captures begin at the call that was hooked. */
export function enter<A, B, C, R>(hook: (a: A, b: B, c: C) => R, a: A, b: B, c: C): R {
  return hook(a, b, c);
}

/** Captures the stack below the latest {@link enter}, whatever limit the program has set. */
export function captureTrace(): Trace {
  const limit = Error.stackTraceLimit;
  const trace = {};
  Reflect.set(Error, 'stackTraceLimit', DEPTH);
  Error.captureStackTrace(trace, enter);
  Reflect.set(Error, 'stackTraceLimit', limit);
  return trace;
}

function parseFrame(text: string): Frame {
  const inside = /^.*?\((.*)\)$/.exec(text)?.[1] ?? text.replace(/^async /, '');
  const [, source, line] = /^(.*):(\d+:\d+)$/.exec(inside) ?? [];
  if (source === undefined || source.startsWith('node:')) {
    return { text, file: undefined, position: inside };
  }
  // The address of such a module is its source, which may hold data.
  if (source.startsWith('data:')) return parseFrame(`[data URL]:${line}`);
  const file = source.startsWith('file:///') ? fileURLToPath(source) : source;
  return { text, file, position: `${file}:${line}` };
}

/** The frames of a stack, less those of the sanitizer and of core. */
export function framesOf(trace: Trace | undefined): Frame[] {
  let stack: unknown;
  try {
    stack = trace?.stack;
  } catch {
    // The program's own `Error.prepareStackTrace` threw. The report stands without a stack.
  }
  const lines = Array.isArray(stack) ? stack.map((site) => ` at ${site}`) : `${stack}`.split('\n');
  return lines
    .flatMap((line) => /^\s+at (.+)$/.exec(line)?.[1] ?? [])
    .map(parseFrame)
    .filter(({ file, position }) =>
      file === undefined ? !position.startsWith('node:diagnostics_channel') : !isOwnFile(file),
    );
}

/**
 * The frames that answer for a call: from the first outside Node, through any packages, to the first in
 * the program's own code. Those below it, such as a framework that called a handler, do not.
 */
export function callersIn(frames: readonly Frame[]): Frame[] {
  const outside = frames.filter(({ file }) => file !== undefined);
  const own = outside.findIndex(({ position }) => !/[\\/]node_modules[\\/]/.test(position));
  return own < 0 ? outside : outside.slice(0, own + 1);
}

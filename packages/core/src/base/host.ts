/**
 * What core takes from its host beyond ECMAScript. Any of it may be missing, may throw, or may be a
 * test's fake. So only this file and the `host-*` files beside it touch these globals.
 */

export interface Channel {
  readonly port1: { onmessage: (() => void) | null; close(): void };
  readonly port2: { postMessage(message: null): void };
}

/** The globals, reached without an import that a browser bundle would see. */
interface Host {
  readonly process?: {
    readonly env?: Readonly<Record<string, string | undefined>>;
    getBuiltinModule?(name: string): unknown;
    emitWarning?(message: string, options: { type: string; code: string }): void;
  };
  readonly console?: { warn(message: string): void };
  readonly navigator?: { readonly userAgent?: string };
  readonly crypto?: { getRandomValues(words: Int32Array): Int32Array };
  readonly AbortSignal?: {
    timeout?(delay: number): { addEventListener(type: 'abort', listener: () => void): void };
  };
  readonly MessageChannel?: new () => Channel;
  setTimeout?(callback: () => void, delay: number): unknown;
  structuredClone?<T>(value: T, options: { transfer: unknown[] }): T;
}

export const host = globalThis as unknown as Host;

/** The method that Node, Bun and Deno call to show an object in `console.log`. */
export const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

// Down-levelled `using` needs the symbol to exist. This is the stand-in that compilers agree on.
(Symbol as { dispose: symbol }).dispose ??= Symbol.for('Symbol.dispose');

/** `Symbol.dispose`, on every runtime. */
export const DISPOSE: typeof Symbol.dispose = Symbol.dispose;

/** The result of a call to the host, or `undefined` if the host refuses. */
export function unlessRefused<T>(call: () => T): T | undefined {
  try {
    return call();
  } catch {
    return undefined;
  }
}

/** An environment variable, if it is set, not empty, and the runtime lets us read it. */
export function environment(name: string): string | undefined {
  return unlessRefused(() => host.process?.env?.[name]) || undefined;
}

/** One of Node's own modules, on the runtimes that have it. */
export function nodeModule<Module>(name: string): Module | undefined {
  return unlessRefused(() => host.process?.getBuiltinModule?.(`node:${name}`) as Module);
}

/** Reports a fault that has no caller to throw to. It never throws. */
export function warn(code: string, message: string): void {
  unlessRefused(() =>
    host.process?.emitWarning
      ? host.process.emitWarning(message, { type: 'ArrayBorrowWarning', code })
      : host.console?.warn(`[${code}] ${message}`),
  );
}

let draws = 0;

/** Words for an identifier that must be unique, but need not be secret. */
export function randomWords(count: number): Int32Array {
  const words = new Int32Array(count);
  return (
    unlessRefused(() => host.crypto?.getRandomValues(words)) ??
    // The count keeps two draws apart even when a test has pinned `Math.random`.
    words.map(() => Math.random() * 2 ** 32 + 4 * draws++)
  );
}

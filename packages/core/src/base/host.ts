/** The globals that some runtimes lack, reached without an import that a browser bundle would see. */
interface Host {
  readonly process?: {
    readonly env?: Readonly<Record<string, string | undefined>>;
    getBuiltinModule?(name: string): unknown;
    emitWarning?(message: string, options: { type: string; code: string }): void;
  };
  readonly console: { warn(message: string): void };
  setTimeout(callback: () => void, delay: number): number | { unref?(): void };
  setInterval(callback: () => void, delay: number): unknown;
  clearInterval(timer: unknown): void;
  structuredClone<T>(value: T, options: { transfer: unknown[] }): T;
}

export const host = globalThis as unknown as Host;

/** The method that Node, Bun and Deno call to show an object in `console.log`. */
export const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

// Down-levelled `using` needs the symbol to exist. This is the stand-in that compilers agree on.
(Symbol as { dispose: symbol }).dispose ??= Symbol.for('Symbol.dispose');

/** `Symbol.dispose`, on every runtime. */
export const DISPOSE: typeof Symbol.dispose = Symbol.dispose;

/** An environment variable, if it is set, not empty, and the runtime lets us read it. */
export function environment(name: string): string | undefined {
  try {
    return host.process?.env?.[name] || undefined;
  } catch {
    return undefined;
  }
}

/** Reports a fault that has no caller to throw to. */
export function warn(code: string, message: string): void {
  if (host.process?.emitWarning) {
    host.process.emitWarning(message, { type: 'ArrayBorrowWarning', code });
  } else {
    host.console.warn(`[${code}] ${message}`);
  }
}

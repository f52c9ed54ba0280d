interface Host {
  readonly SharedArrayBuffer?: SharedArrayBufferConstructor;
  readonly WebAssembly: {
    readonly Memory: new (limits: {
      initial: number;
      maximum: number;
      shared: true;
    }) => { readonly buffer: SharedArrayBuffer };
  };
}

let Shared: SharedArrayBufferConstructor | undefined;

/** Electron's renderers hide the global, but a shared WebAssembly memory still leads to the class. */
function findConstructor(): SharedArrayBufferConstructor {
  const host = globalThis as unknown as Host;
  if (host.SharedArrayBuffer) return host.SharedArrayBuffer;
  try {
    const { buffer } = new host.WebAssembly.Memory({ initial: 0, maximum: 0, shared: true });
    return buffer.constructor as SharedArrayBufferConstructor;
  } catch (cause) {
    throw new Error(
      'The native kernels need SharedArrayBuffer, which this runtime has turned off. Turn it on, ' +
        'or use the wasm or ts backend.',
      { cause },
    );
  }
}

/** Memory that cannot be detached, so that the addon may keep its address. */
export function sharedBuffer(bytes: number): SharedArrayBuffer {
  Shared ??= findConstructor();
  return new Shared(bytes);
}

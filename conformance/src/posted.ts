declare function structuredClone<T>(value: T): T;
declare class MessageChannel {
  readonly port1: { onmessage: (event: { data: never }) => void; close(): void };
  readonly port2: { postMessage(message: unknown): void };
}

/** A share handle as another thread would get it: with new buffer objects over the same memory. */
export async function posted<Handle extends { readonly source: unknown }>(
  handle: Handle,
): Promise<Handle> {
  const clone = structuredClone(handle);
  if (Object.prototype.toString.call(clone.source) !== '[object ArrayBuffer]') return clone;
  // WebKit's `structuredClone` copies shared memory. Its message ports do not.
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = ({ data }) => {
      port1.close();
      resolve(data);
    };
    port2.postMessage(handle);
  });
}

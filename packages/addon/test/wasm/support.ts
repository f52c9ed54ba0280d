/** Runs `action` with the function that the probe calls back. */
export function calling(callback, action) {
  globalThis.probeCallback = callback;
  try {
    return action();
  } finally {
    globalThis.probeCallback = undefined;
  }
}

/**
 * Starts a bundle of `worklet.mjs` in an AudioWorklet, and gives what it reports.
 * @param {string} url
 */
export async function inWorklet(url) {
  const { AudioWorkletNode, OfflineAudioContext } = /** @type {any} */ (globalThis);
  const context = new OfflineAudioContext(1, 128, 44_100);
  await context.audioWorklet.addModule(url);
  const node = new AudioWorkletNode(context, 'use-host');
  return new Promise((resolve, reject) => {
    node.port.onmessage = (/** @type {{ data: unknown }} */ { data }) => resolve(data);
    node.onprocessorerror = () => reject(new Error('The processor threw.'));
  });
}

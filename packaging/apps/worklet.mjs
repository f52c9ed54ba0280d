// Runs `useHost` in an AudioWorklet. The page half is `inWorklet` in `worklet-page.mjs`.
import { useHost } from './few-globals.mjs';

const { AudioWorkletProcessor, registerProcessor } = /** @type {any} */ (globalThis);

registerProcessor(
  'use-host',
  class extends AudioWorkletProcessor {
    constructor() {
      super();
      useHost().then((outcome) => this.port.postMessage(outcome));
    }

    process() {
      return true;
    }
  },
);

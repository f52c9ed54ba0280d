import { Ring, type RingHandle } from './ring.js';

// TypeScript's libraries do not describe the inside of a worklet.
declare class AudioWorkletProcessor {}
declare function registerProcessor(name: string, processor: unknown): void;

class RingPlayer extends AudioWorkletProcessor {
  readonly #ring: Ring;

  constructor({ processorOptions }: { processorOptions: RingHandle }) {
    super();
    this.#ring = new Ring(processorOptions);
  }

  /** An empty ring leaves the output silent. */
  process(_inputs: unknown, [[output]]: Float32Array[][]): boolean {
    this.#ring.read(output);
    return true;
  }
}

registerProcessor('ring-player', RingPlayer);

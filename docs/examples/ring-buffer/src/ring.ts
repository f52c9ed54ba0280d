import { attach, type NdView, type SharedHandle, share, zeros } from '@arrayborrow/core';

/** The samples that a worklet plays in one call. */
export const BLOCK = 128;

const WRITTEN = 0;
const READ = 1;

/** What each thread needs to open the ring. It survives `postMessage`. */
export interface RingHandle {
  readonly samples: SharedHandle<'float32', 2>;
  /** How many blocks have been written, and how many read. */
  readonly counts: Int32Array;
}

export function createRing(blocks: number): RingHandle {
  const samples = share(zeros([blocks, BLOCK], { dtype: 'float32', shared: true }));
  return { samples, counts: new Int32Array(new SharedArrayBuffer(8)) };
}

/**
 * One thread's end of a ring with one writer and one reader. The counts say whose turn each block is,
 * and the borrows check that the counts are right. Neither side ever waits.
 */
export class Ring {
  readonly #blocks: NdView<'float32', 2>[];
  readonly #counts: Int32Array;

  constructor({ samples, counts }: RingHandle) {
    const all = attach(samples);
    // Sliced once, to spare the audio thread the work.
    this.#blocks = all.chunks(0, all.shape[0]);
    this.#counts = counts;
  }

  /** Has `fill` write the next block. Returns false if the ring is full. */
  write(fill: (samples: Float32Array) => void): boolean {
    const written = Atomics.load(this.#counts, WRITTEN);
    if (written - Atomics.load(this.#counts, READ) === this.#blocks.length) return false;
    {
      using block = this.#blockAt(written).readwrite({ label: 'ring writer' });
      fill(block.typedArray());
    }
    // Only after the release, or the reader could find the block still borrowed.
    Atomics.add(this.#counts, WRITTEN, 1);
    return true;
  }

  /** Copies the oldest block into `output`. Returns false if the ring is empty. */
  read(output: Float32Array): boolean {
    const read = Atomics.load(this.#counts, READ);
    if (read === Atomics.load(this.#counts, WRITTEN)) return false;
    {
      using block = this.#blockAt(read).readonly({ label: 'ring reader' });
      output.set(block.typedArray());
    }
    Atomics.add(this.#counts, READ, 1);
    return true;
  }

  #blockAt(count: number): NdView<'float32', 2> {
    return this.#blocks[count % this.#blocks.length];
  }
}

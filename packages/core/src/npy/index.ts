/**
 * Reads and writes NumPy's `.npy` files.
 *
 * @module @arrayborrow/core/npy
 */
export type { NpyVersion } from './header.js';
export { fromNpy } from './read.js';
export { type NpyOptions, toNpy } from './write.js';

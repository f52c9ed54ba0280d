/**
 * Reads and writes NumPy's `.npy` files and `.npz` archives.
 *
 * @module @arrayborrow/core/npy
 */
export type { NpyVersion } from './header.js';
export { fromNpy, type NpyHeader, npyHeader } from './read.js';
export { type FromNpzOptions, fromNpz } from './read-npz.js';
export { type NpyOptions, toNpy } from './write.js';
export { type ToNpzOptions, toNpz } from './write-npz.js';

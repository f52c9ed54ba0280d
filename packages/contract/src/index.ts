/**
 * The interface between core and a backend, and the plain data that crosses it.
 *
 * @module @arrayborrow/contract
 */
export * from './backend.js';
export * from './kernels.js';
export * from './solver.js';

export * from './backend.js';
export * from './kernels.js';
export * from './solver.js';

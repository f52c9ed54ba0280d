export * from './backend.js';
export * from './solver.js';

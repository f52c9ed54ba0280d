import type { Kernels } from './kernels.js';
import type { Solver } from './solver.js';

/**
 * What arrayborrow asks of a backend. A backend takes numbers and buffers and returns numbers and
 * status codes; core validates arguments and builds every error.
 */
export interface Backend extends Solver, Kernels {
  /** The name that `backendInfo()` reports. */
  readonly name: string;
}

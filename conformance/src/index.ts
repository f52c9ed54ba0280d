/**
 * One suite for any arrayborrow backend. It needs no test framework and no Node API.
 *
 * @module @arrayborrow/conformance
 */
export { type CheckResult, ConformanceError, type ConformanceReport } from './report.js';
export { AREAS, type Area, type ConformanceOptions, runConformance } from './run.js';

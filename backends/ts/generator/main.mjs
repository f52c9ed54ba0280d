/**
 * Writes `src/generated/loops.ts`. An engine tunes a function to the array types it has seen, so a
 * loop shared between dtypes would run several times slower than these, which each see one.
 */
import { mkdirSync, writeFileSync } from 'node:fs';
import { acrossLoop, alongLoop, binaryLoop, castLoop, dotLoop } from './loops.mjs';
import { ARITHMETIC, TYPES } from './types.mjs';

const BINARY_OPS = ['add', 'subtract', 'multiply', 'divide'];
const REDUCE_OPS = ['sum', 'min', 'max'];

/** @type {(items: string[]) => string} */
const list = (items) => `[\n${items.join(',\n')}\n]`;

/** @type {(ops: string[], loop: typeof binaryLoop) => string} */
const byOp = (ops, loop) => list(ops.map((op) => list(ARITHMETIC.map((type) => loop(type, op)))));

const casts = TYPES.map((from) => list(TYPES.map((to) => castLoop(from, to))));

const source = `// Made by generator/main.mjs. Tables are indexed by operation, then by element type.
import type { BinaryLoop, ElementsType, FoldLoop, UnaryLoop } from '../kernels/loop.js';
import {
  addWords, decodeHalf, encodeHalf, floorDivide, highWord, nearestDouble, oddDouble, storeClamped,
} from '../kernels/numbers.js';

const HIGH = /* @__PURE__ */ highWord();
const LOW = HIGH === 1 ? 0 : 1;

export const ARRAYS: ElementsType[] = [${TYPES.map((type) => type.array).join(', ')}];
export const PLAIN_ARRAYS: ElementsType[] = [${TYPES.map((type) => type.plain).join(', ')}];
export const BINARY: BinaryLoop[][] = ${byOp(BINARY_OPS, binaryLoop)};
export const ALONG: FoldLoop[][] = ${byOp(REDUCE_OPS, alongLoop)};
export const ACROSS: UnaryLoop[][] = ${byOp(REDUCE_OPS, acrossLoop)};
export const DOT: FoldLoop[] = ${list(ARITHMETIC.map(dotLoop))};
export const CASTS: UnaryLoop[][] = ${list(casts)};
`;

const folder = new URL('../src/generated/', import.meta.url);
mkdirSync(folder, { recursive: true });
writeFileSync(new URL('loops.ts', folder), source);

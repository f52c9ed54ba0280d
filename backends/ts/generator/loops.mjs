/** The source of each inner loop. `src/kernels/loop.ts` says what the parameters mean. */
import { cast, high, low } from './types.mjs';

/** @typedef {import('./types.mjs').Type} Type */

const LANES = 16;

// `| 0` spares the engine a check for overflow.
const NEXT_X = 'i = (i + di) | 0;';
const NEXT_Y = 'j = (j + dj) | 0;';
const NEXT_Z = 'k = (k + dk) | 0;';

/** @type {(array: string, index: string, type: string, used: boolean) => string} */
function run(array, index, type, used) {
  const mark = used ? '' : '_';
  return `${mark}${array}: ${type}, ${mark}${index}: number, ${mark}d${index}: number`;
}

/** @type {(name: string, parameters: string[], lines: string[]) => string} */
function define(name, parameters, lines) {
  const list = parameters.join(', ');
  // An index that enters a loop straight from a parameter is boxed and checked again on every turn.
  const integers = [...list.matchAll(/\b(d?[ijk]): number/g)].map(([, each]) => `${each} |= 0;`);
  return `function ${name}(n: number, ${list}): void {\n  ${[integers.join(' '), ...lines].join('\n  ')}\n}`;
}

/** @type {(body: string) => string} */
const each = (body) => `for (; n > 0; n--) { ${body} }`;

/** Four steps a turn, since each turn also pays for an interrupt check. @type {(body: string) => string[]} */
const unrolled = (body) => [
  `for (; n >= 4; n -= 4) {${`\n    ${body}`.repeat(4)}\n  }`,
  each(body),
];

/** @type {(name: string, from: string, to: string, body: string) => string} */
function unary(name, from, to, body) {
  const step = `${body} ${NEXT_X} ${NEXT_Z}`;
  // A longer body would gain too little from unrolling to repay its bytes.
  const lines = body === 'z[k] = x[i];' ? unrolled(step) : [each(step)];
  return define(name, [run('x', 'i', from, true), run('z', 'k', to, true)], lines);
}

/** @type {(name: string, from: string, to: string, readsY: boolean, lines: string[]) => string} */
const fold = (name, from, to, readsY, lines) =>
  define(
    name,
    [run('x', 'i', from, true), run('y', 'j', from, readsY), `z: ${to}, k: number`],
    lines,
  );

/** @type {(from: Type, to: Type) => string} */
export const castLoop = (from, to) =>
  unary(`cast${from.name}To${to.name}`, from.plain, to.plain, cast(from, to));

/** @type {(type: Type, op: string, x?: string, y?: string) => string} */
function arithmetic({ family }, op, x = 'x[i]', y = 'y[j]') {
  const plain = `${x} ${{ add: '+', subtract: '-', multiply: '*', divide: '/' }[op]} ${y}`;
  // A double has over twice the digits of a float32, so rounding to one first changes nothing.
  if (family === 'float') return plain;
  // `asIntN` lets the engine keep the values in registers.
  if (family === 'wide') {
    return op === 'divide' ? `floorDivide(${x}, ${y})` : `BigInt.asIntN(64, ${plain})`;
  }
  if (op === 'multiply') return `Math.imul(${x}, ${y})`;
  // The store turns the infinity or NaN of a division by zero into 0.
  return op === 'divide' ? `Math.floor(${plain})` : plain;
}

/** @type {(statement: (step: number) => string) => string} */
const fourOf = (statement) => [0, 1, 2, 3].map(statement).join(' ');

/**
 * Three indices and three steps do not fit in registers beside three arrays. So whole arrays get a
 * loop with one index, and the others are read four elements of one array at a time.
 *
 * @type {(type: Type, op: string) => string}
 */
export function binaryLoop(type, op) {
  const runs = ['xi', 'yj', 'zk'].map(([array, index]) => run(array, index, type.array, true));
  const rest = each(`z[k] = ${arithmetic(type, op)}; ${NEXT_X} ${NEXT_Y} ${NEXT_Z}`);
  if (type.family === 'wide') return define(op + type.name, runs, [rest]);
  return define(op + type.name, runs, [
    'if (i === k && j === k && di === 1 && dj === 1 && dk === 1) {',
    'for (const end = k + (n & ~3); k < end; k += 4) {',
    fourOf((u) => `z[k + ${u}] = ${arithmetic(type, op, `x[k + ${u}]`, `y[k + ${u}]`)};`),
    '} i = j = k; n &= 3; }',
    'for (; n >= 4; n -= 4) {',
    fourOf((u) => `const a${u} = x[i]; ${NEXT_X}`),
    fourOf((u) => `const b${u} = y[j]; ${NEXT_Y}`),
    fourOf((u) => `z[k] = ${arithmetic(type, op, `a${u}`, `b${u}`)}; ${NEXT_Z}`),
    '}',
    rest,
  ]);
}

/**
 * One block of a float sum, with each of the contract's lanes in a variable.
 *
 * @type {(name: string, type: Type, products: boolean) => string}
 */
function blockLoop(name, type, products) {
  /** @type {(value: string) => string} */
  const round = (value) => (type.name === 'Float32' ? `Math.fround(${value})` : value);
  const term = products ? round('x[i] * y[j]') : 'x[i]';
  const next = products ? `${NEXT_X} ${NEXT_Y}` : NEXT_X;
  const lanes = Array.from({ length: LANES }, (_, lane) => `s${lane}`);
  const steps = lanes.map((lane) => `${lane} = ${round(`${lane} + ${term}`)}; ${next}`);
  const folds = [8, 4, 2, 1].flatMap((width) =>
    lanes.slice(0, width).map((lane, j) => `${lane} = ${round(`${lane} + s${j + width}`)};`),
  );
  return fold(name, type.array, type.array, products, [
    `let ${lanes.map((lane) => `${lane} = 0`).join(', ')};`,
    `for (; n >= ${LANES}; n -= ${LANES}) {\n    ${steps.join('\n    ')}\n  }`,
    ...steps.slice(0, -1).map((step, lane) => `if (n > ${lane}) { ${step} }`),
    folds.join(' '),
    'z[k] = s0;',
  ]);
}

/** @type {(type: Type) => string} */
export function dotLoop(type) {
  const name = `dot${type.name}`;
  if (type.family === 'float') return blockLoop(name, type, true);
  const product = arithmetic(type, 'multiply');
  // A `bigint` carried from turn to turn in a variable would be allocated each time.
  const lines =
    type.family === 'wide'
      ? [each(`z[k] = BigInt.asIntN(64, z[k] + ${product}); ${NEXT_X} ${NEXT_Y}`)]
      : [
          'let s = z[k];',
          ...unrolled(`s = (s + ${product}) | 0; ${NEXT_X} ${NEXT_Y}`),
          'z[k] = s;',
        ];
  return fold(name, type.array, type.array, true, lines);
}

/**
 * A statement that makes `best` the minimum or maximum of itself and `x[i]`.
 *
 * @type {(type: Type, op: string, best: string) => string}
 */
function extreme({ family }, op, best) {
  const [beats, loses] = op === 'min' ? '<>' : '><';
  // Most elements lose outright. `Math` settles the rest, NaN and the two zeros among them.
  return family === 'float'
    ? `if (!(x[i] ${loses} ${best})) ${best} = Math.${op}(${best}, x[i]);`
    : `if (x[i] ${beats} ${best}) ${best} = x[i];`;
}

/** Reduces a run into one result. @type {(type: Type, op: string) => string} */
export function alongLoop(type, op) {
  const name = `${op}Along${type.name}`;
  if (op !== 'sum') {
    const lines = [
      'let s = z[k];',
      ...unrolled(`${extreme(type, op, 's')} ${NEXT_X}`),
      'z[k] = s;',
    ];
    return fold(name, type.array, type.array, false, lines);
  }
  if (type.family === 'float') return blockLoop(name, type, false);
  const step =
    type.family === 'wide'
      ? `upper += ${high('x', 'i')}; lower += ${low('x', 'i')} >>> 0;`
      : 'lower += x[i];';
  return fold(name, type.plain, 'Int32Array', false, [
    'let upper = 0, lower = 0;',
    ...unrolled(`${step} ${NEXT_X}`),
    'addWords(z, k, (upper + Math.floor(lower / 2 ** 32)) | 0, lower | 0);',
  ]);
}

/** Takes one more term into each of a run of results. @type {(type: Type, op: string) => string} */
export function acrossLoop(type, op) {
  const name = `${op}Across${type.name}`;
  if (op !== 'sum') return unary(name, type.array, type.array, extreme(type, op, 'z[k]'));
  if (type.family === 'float') return unary(name, type.array, type.array, 'z[k] += x[i];');
  const words =
    type.family === 'wide'
      ? `${high('x', 'i')}, ${low('x', 'i')}`
      : `${type.signed ? 'x[i] >> 31' : 0}, x[i] | 0`;
  return unary(name, type.plain, 'Int32Array', `addWords(z, k, ${words});`);
}

/** Borrows in the forms that the guides teach: on bare typed arrays, with all their set-up. */
import { type Contender, entrant, local, type Missing } from '../harness/contender.js';
import { atMost, type Row, timed } from '../harness/row.js';
import { type Api, BACKENDS, type Field } from '../peers/field.js';

const CALLS = 1024;
const RUST = 'three rust-numpy borrows';

type Three = readonly [Float32Array, Float32Array, Float32Array];
type Multiply = (out: Float32Array, a: Float32Array, b: Float32Array) => number;

function matrices(): Three {
  return [new Float32Array(16), new Float32Array(16), new Float32Array(16)];
}

/** Uses other keys, arities and kinds of argument first, so that no call site has seen only one. */
function useOtherCalls({ borrow, checked, zeros }: Api): void {
  const values = [
    new Uint8Array(4),
    new Int32Array(4),
    new Float64Array(4),
    zeros([2, 2]),
    new ArrayBuffer(8),
  ];
  const wrapped = [
    checked((_out: object) => 0, ['write']),
    checked((_n: object, _a: object) => 1, [null, 'read']),
    checked((_out: object, _a: object) => 2, ['write', 'read'], { inPlace: true }),
  ];
  for (let i = 0; i < 3000; i++) {
    const [a, b] = [values[i % 5], values[(i + 1) % 5]];
    borrow({ read: { [`input${i % 7}`]: a }, write: { [`output${i % 6}`]: b } }, () => i);
    borrow({ write: { a } }, ({ a }) => a.size);
    borrow({ read: { a, b } }, () => undefined);
    wrapped[i % 3](i % 4 ? a : [1, 2], b);
  }
}

const one = (): number => 1;

function borrowMany({ borrow }: Api, [x, y, z]: Three): number {
  let done = 0;
  for (let i = 0; i < CALLS; i++) done += borrow({ read: { x, y }, write: { z } }, one);
  return done;
}

function borrowFresh({ borrow }: Api, data: Float32Array): number {
  let done = 0;
  for (let i = 0; i < CALLS; i++) {
    const [x, y, z] = [data.subarray(0, 16), data.subarray(16, 32), data.subarray(32)];
    done += borrow({ read: { x, y }, write: { z } }, one);
  }
  return done;
}

function callMany(multiply: Multiply, [out, a, b]: Three): number {
  let done = 0;
  for (let i = 0; i < CALLS; i++) done += multiply(out, a, b);
  return done;
}

function rustNumpy(field: Field): Contender | Missing {
  return entrant(RUST, field.rustNumpy, (python, name) =>
    python.contender(name, {
      setup: 'x = np.zeros(16)',
      statement: `rust.cycle(x, ${3 * CALLS}) // 3`,
      operations: CALLS,
    }),
  );
}

function onEachBackend(field: Field, run: (api: Api) => () => unknown): (Contender | Missing)[] {
  return BACKENDS.map((backend) =>
    entrant(backend, field[backend], (api, name) => {
      useOtherCalls(api);
      return local(name, { run: run(api), operations: CALLS });
    }),
  );
}

const borrowed = timed(
  'call/borrow',
  '`borrow` on three bare typed arrays',
  atMost(1.5, RUST, ...BACKENDS),
  (field) => [
    ...onEachBackend(field, (api) => borrowMany.bind(null, api, matrices())),
    local('three new subarrays each call', {
      run: borrowFresh.bind(null, field.auto, new Float32Array(48)),
      operations: CALLS,
    }),
    rustNumpy(field),
  ],
);

const checked = timed(
  'call/checked',
  'A `checked` call on three bare typed arrays',
  atMost(1, RUST, ...BACKENDS),
  (field) => [
    ...onEachBackend(field, (api) =>
      callMany.bind(null, api.checked<Multiply>(one, ['write', 'read', 'read']), matrices()),
    ),
    rustNumpy(field),
  ],
);

function sumWords(words: Int32Array): number {
  let sum = 0;
  for (let i = 0, length = words.length | 0; i < length; i++) sum = (sum + words[i]) | 0;
  return sum;
}

const verified = timed(
  'call/verify',
  'A verified read of 1 MiB, with both of its checksums',
  atMost(3, 'plain sum of words', ...BACKENDS),
  (field) => {
    // Small numbers, since a sum that overflows makes the plain loop several times slower.
    const words = Int32Array.from({ length: 2 ** 18 }, (_, i) => i & 255);
    return [
      ...BACKENDS.map((backend) =>
        entrant(backend, field[backend], ({ borrow }, name) =>
          local(name, { run: () => borrow({ read: { words } }, one, { verify: true }) }),
        ),
      ),
      // A checksum has no value that a user sees, so there is no answer to agree on.
      local('plain sum of words', { run: sumWords.bind(null, words), answer: one }),
    ];
  },
);

export const callRows: Row[] = [borrowed, checked, verified];

import fc from 'fast-check';

const CODES = 'b1 i1 u1 i2 u2 i4 u4 i8 u8 f2 f4 f8 c8 c16 S1 S5 U1 U3 V3'.split(' ');
const TIMES = ['M8[ns]', 'M8[D]', 'm8[s]', 'm8[25ms]'];

/** Every family of dtype that NumPy has, in both byte orders. */
export const SCALARS = [...CODES, ...TIMES].flatMap((code) => [`<${code}`, `>${code}`]);

/** Names that break a header or an object that is built carelessly. */
export const HOSTILE_NAMES = [
  "it's",
  'say "hi"',
  `'"`,
  'back\\slash\\',
  '\\x41\\n',
  'new\nline\r\t',
  "'), ('injected', '<f8",
  "__import__('os')",
  '__proto__',
  'constructor',
  'toString',
  'é\xa0\xad\x7f\0',
  '温度',
  '😀\u2028',
  '\ud800',
  '{}[]:,# ',
];

const shape = fc.array(fc.integer({ min: 1, max: 3 }), { minLength: 1, maxLength: 2 });

/** Nested records with sub-arrays. `placed` adds offsets and item sizes, valid or not. */
export function records(scalars = SCALARS, placed = false, depth = 2): fc.Arbitrary<object> {
  const scalar = fc.constantFrom(...scalars);
  const base = depth ? fc.oneof(scalar, scalar, records(scalars, placed, depth - 1)) : scalar;
  const offset = fc.oneof(
    { weight: 9, arbitrary: fc.nat(6).map((step) => step * 8) },
    { weight: 1, arbitrary: fc.nat(20) },
  );
  const field = fc.tuple(fc.oneof(base, base, fc.tuple(base, shape)), offset);
  return fc
    .tuple(fc.array(field, { minLength: 1, maxLength: 4 }), fc.nat(5), fc.nat(400))
    .map(([fields, form, itemsize]) => ({
      names: fields.map((_, at) => `n${at}`),
      formats: fields.map(([format]) => format),
      ...(placed && form < 3 && { offsets: fields.map(([, at]) => at) }),
      ...(placed && form === 0 && { itemsize }),
    }));
}

/** The same `count` cases on every run. */
export function sample(specs: fc.Arbitrary<object>, count: number) {
  return fc.sample(fc.record({ spec: specs, align: fc.boolean() }), { seed: 3118, numRuns: count });
}

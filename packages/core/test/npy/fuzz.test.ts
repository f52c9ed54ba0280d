import {
  ArrayBorrowError,
  dtype,
  FormatError,
  fromBufferFormat,
  fromDescr,
  toBufferFormat,
  toDescr,
  zeros,
} from '@arrayborrow/core';
import { fromNpy, toNpy } from '@arrayborrow/core/npy';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { records, SCALARS } from '../dtype/specs.js';
import { fileWith, header } from './files.js';

/** Runs `parse` on many inputs. Some must pass and some fail, and only with `Allowed`. */
function fuzz(inputs, parse, Allowed = ArrayBorrowError) {
  const outcomes = new Set();
  const property = fc.property(inputs, (input) => {
    try {
      parse(input);
      outcomes.add('accepted');
    } catch (error) {
      if (!(error instanceof Allowed)) throw error;
      outcomes.add('refused');
    }
  });
  fc.assert(property, { seed: 93, numRuns: Number(process.env.FUZZ_RUNS ?? 2000) });
  expect(outcomes.size).toBe(2);
}

const NUMBERS = ['0', '1', '7', '-1', '1e3', '2147483648', '9007199254740993', '9'.repeat(400)];
const token = (marks: string) =>
  fc.oneof(
    fc.constantFrom(...marks.split(' '), ...NUMBERS, ' ', ''),
    fc.string({ unit: 'binary', maxLength: 1 }),
  );

/** Valid text with a few pieces replaced by tokens. */
function mutated(valid: fc.Arbitrary<string>, marks: string) {
  const edits = fc.array(fc.tuple(fc.nat(999), fc.nat(3), token(marks)), { maxLength: 3 });
  return fc.tuple(valid, edits).map(([text, changes]) =>
    changes.reduce((now, [place, cut, put]) => {
      const at = place % (now.length + 1);
      return now.slice(0, at) + put + now.slice(at + cut);
    }, text),
  );
}

const code = mutated(fc.constantFrom(...SCALARS, 'object', 'bfloat16'), '< | S U V M8 [ ] ns O');
const odd = fc.oneof(
  fc.anything({ withBigInt: true, withSparseArray: true, withNullPrototype: true, maxDepth: 1 }),
  fc.constantFrom(Symbol.iterator, 2 ** 53, -0),
);
const length = fc.oneof(fc.nat(4), fc.nat(4), odd);
const few = (item) => fc.array(item, { maxLength: 2 });
const name = fc.oneof(fc.string({ maxLength: 2 }), fc.constant('__proto__'), odd);

test('the header parser throws only FormatError', () => {
  const saved = records().map((spec) =>
    Buffer.from(toNpy(zeros([0, 2], { dtype: spec })))
      .toString('latin1', 10)
      .trim(),
  );
  const texts = mutated(
    fc.oneof(saved, fc.constant(header())),
    `' " \\ \\x \\u \\U ( ) [ ] { } , : L u True None '|O' (), '' \n`,
  );
  fuzz(
    fc.tuple(texts, fc.constantFrom(1, 2, 3)),
    ([text, version]) => fromNpy(fileWith(text, 64, version)),
    FormatError,
  );
});

test('damaged bytes anywhere in a file give only FormatError', () => {
  const damage = fc.array(fc.tuple(fc.oneof(fc.nat(11), fc.nat(91)), fc.nat(255)), {
    maxLength: 3,
  });
  const open = (changes) =>
    fromNpy(Object.assign(fileWith(header(), 12), Object.fromEntries(changes)));
  fuzz(damage, open, FormatError);
});

test('the dtype parser throws only our errors', () => {
  const { spec } = fc.letrec((tie) => ({
    spec: fc.oneof(
      { maxDepth: 3 },
      code,
      odd,
      fc.tuple(tie('spec'), fc.oneof(length, few(length))),
      fc.record(
        {
          names: few(name),
          formats: few(tie('spec')),
          offsets: few(length),
          itemsize: length,
          aligned: odd,
        },
        { requiredKeys: ['names', 'formats'] },
      ),
    ),
  }));
  fuzz(fc.tuple(spec, fc.boolean()), ([given, align]) => toDescr(dtype(given, { align })));
});

test('the descr parser throws only our errors', () => {
  const { descr } = fc.letrec((tie) => ({
    descr: fc.oneof(
      { maxDepth: 3 },
      code,
      odd,
      fc.tuple(tie('descr'), few(length)),
      few(fc.oneof(fc.tuple(name, tie('descr')), fc.tuple(name, tie('descr'), few(length)), odd)),
    ),
  }));
  fuzz(descr, fromDescr);
});

test('the format-string parser throws only our errors', () => {
  const formats = records(SCALARS.filter((one) => !/m8/i.test(one))).map(toBufferFormat);
  const texts = mutated(
    fc.oneof(formats, fc.constantFrom('d', 'T{B:a:2d:b:}')),
    'T{ } ( ) , : @ ^ ! Z x s w O g &',
  );
  fuzz(fc.tuple(texts, fc.option(length, { nil: undefined, freq: 2 })), ([text, itemsize]) =>
    fromBufferFormat(text, { itemsize }),
  );
});

test('the slice parser throws only our errors', () => {
  const cube = zeros([3, 4, 5]);
  const text = mutated(
    fc.constantFrom(':', '1:3', '::-1', '-2:9:2', '...'),
    ': - + . ... 0x1 Infinity',
  );
  const spec = fc.oneof(
    text,
    text,
    length,
    fc.record({ start: length, stop: length, step: length }, { requiredKeys: [] }),
  );
  fuzz(fc.array(spec, { maxLength: 4 }), (specs) =>
    cube
      .slice(...specs)
      .readonly()
      .release(),
  );
});

import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { DTypeError } from '../../src/base/errors.js';
import { dtype } from '../../src/dtype/index.js';
import { askNumpy } from './oracle.js';
import { records, SCALARS, sample } from './specs.js';

const cases = readFileSync(
  new URL('../../../../conformance/cases/dtypes.jsonl', import.meta.url),
  'utf8',
)
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

test('layouts equal those of NumPy', () => {
  expect(cases.length).toBeGreaterThan(100);
  for (const { spec, align, ...expected } of cases) {
    const { itemsize, alignment, fields } = dtype(spec, { align });
    expect({ itemsize, alignment, offsets: fields?.map((field) => field.offset) }).toEqual(
      expected,
    );
  }
});

test('explicit offsets and item sizes are accepted and refused as NumPy does', () => {
  const specs = sample(records(SCALARS, true), 500);
  const answers = askNumpy('describe', specs);
  expect(answers.filter(Boolean).length).toBeGreaterThan(200);
  expect(answers).toContain(null);
  specs.forEach(({ spec, align }, at) => {
    if (!answers[at]) {
      expect(() => dtype(spec, { align })).toThrow(DTypeError);
      return;
    }
    const made = dtype(spec, { align });
    expect(made.alignment).toBe(answers[at].alignment);
    expect(made.equals(answers[at].layout), JSON.stringify(spec)).toBe(true);
  });
});

const C_TYPES = {
  b1: '_Bool',
  i1: 'int8_t',
  u2: 'uint16_t',
  i4: 'int32_t',
  u8: 'uint64_t',
  f4: 'float',
  f8: 'double',
  c8: 'float _Complex',
  c16: 'double _Complex',
  S5: 'S5',
  U3: 'U3',
  'M8[s]': 'int64_t',
};

function declaration(spec, name: string): string {
  if (typeof spec === 'string') return `${C_TYPES[spec]} ${name}`;
  if (Array.isArray(spec)) return declaration(spec[0], `${name}[${spec[1].join('][')}]`);
  const members = spec.names.map((field, at) => `${declaration(spec.formats[at], field)};`);
  return `struct { ${members.join(' ')} } ${name}`;
}

test('aligned layouts equal those of a C compiler', () => {
  const specs = sample(records(Object.keys(C_TYPES)), 200).map(({ spec }) => spec);
  const blocks = specs.map((spec) => {
    const values = [
      'sizeof(T)',
      '_Alignof(T)',
      ...spec.names.map((name) => `offsetof(T, ${name})`),
    ];
    const format = values.map(() => '%zu').join(' ');
    return `{ typedef ${declaration(spec, 'T')}; printf("${format}\\n", ${values}); }`;
  });
  const input = [
    ...['stddef', 'stdint', 'stdio'].map((header) => `#include <${header}.h>`),
    'typedef char S5[5]; typedef uint32_t U3[3];',
    `int main(void) { ${blocks.join('\n')} }`,
  ].join('\n');
  const folder = mkdtempSync(join(tmpdir(), 'arrayborrow-'));
  try {
    const program = join(folder, 'layouts');
    execFileSync(process.env.CC ?? 'cc', ['-std=c11', '-x', 'c', '-o', program, '-'], { input });
    const ours = specs.map((spec) => {
      const { itemsize, alignment, fields } = dtype(spec, { align: true });
      return [itemsize, alignment, ...fields.map((field) => field.offset)].join(' ');
    });
    expect(ours).toEqual(execFileSync(program, { encoding: 'utf8' }).trim().split(/\r?\n/));
  } finally {
    rmSync(folder, { recursive: true });
  }
});

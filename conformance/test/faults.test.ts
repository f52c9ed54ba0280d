import { loadBackend } from '@arrayborrow/backend-ts';
import { DISJOINT, INVALID, type Region, UNDECIDED } from '@arrayborrow/contract';
import { describe, expect, test } from 'vitest';
import { ConformanceError, runConformance } from '../src/index.js';
import { extentOf } from '../src/oracle/bytes.js';

const real = loadBackend();
const thin = (region: Region) => ({ ...region, itemsize: Math.min(region.itemsize, 1) });
const wrapped = (region: Region) => ({ ...region, byteOffset: region.byteOffset >>> 0 });
const afterwards = (change) => ({ overlap: (a, b, work) => change(real.overlap(a, b, work)) });

// Each fault, with areas that must each catch it alone.
const faults = [
  [
    'only compares byte ranges',
    ['solver', 'large', 'views', 'borrows', 'scenarios', 'sequences', 'agreement'],
    {
      overlap(a, b) {
        if (a.shape.includes(0) || b.shape.includes(0)) return DISJOINT;
        const [[firstA, endA], [firstB, endB]] = [extentOf(a), extentOf(b)];
        return firstA < endB && firstB < endA ? Math.max(firstA, firstB) : DISJOINT;
      },
    },
  ],
  [
    'ignores item size',
    ['solver', 'large', 'views', 'borrows', 'scenarios', 'sequences', 'agreement'],
    { overlap: (a, b, work) => real.overlap(thin(a), thin(b), work) },
  ],
  [
    'never finds a self-overlap',
    ['solver', 'borrows', 'sequences'],
    { selfOverlap: () => DISJOINT },
  ],
  [
    'wraps offsets at 2^32',
    ['large'],
    { overlap: (a, b, work) => real.overlap(wrapped(a), wrapped(b), work) },
  ],
  [
    'names the wrong byte',
    ['solver', 'borrows'],
    afterwards((byte) => (byte < 0 ? byte : byte + 1)),
  ],
  [
    'calls undecided disjoint',
    ['limits'],
    afterwards((verdict) => (verdict === UNDECIDED ? DISJOINT : verdict)),
  ],
  [
    'calls invalid disjoint',
    ['limits'],
    afterwards((verdict) => (verdict === INVALID ? DISJOINT : verdict)),
  ],
  ['takes one step more', ['agreement'], { overlap: (a, b, work) => real.overlap(a, b, work + 1) }],
] as const;

describe.each(faults)('a backend that %s', (_, areas, fault) => {
  test.each(areas)('fails the %s checks', { timeout: 300_000 }, async (area) => {
    const backend = { ...real, ...fault, name: 'faulty' };
    const error = await runConformance(backend, { areas: [area] }).catch((caught) => caught);
    expect(error).toBeInstanceOf(ConformanceError);
    const failures = error.report.results.filter(({ failure }) => failure !== undefined);
    expect(error.report.failed).toBe(failures.length);
    expect(error.message).toContain(`${area}: ${failures[0].name}\n${failures[0].failure}`);
  });
});

test('a mistaken call is refused, and does not pass by running nothing', async () => {
  for (const options of [{ areas: [] }, { areas: ['solvr'] }, { areas: 'solver' }, { seed: 0.5 }]) {
    await expect(runConformance(real, options as never)).rejects.toThrow(TypeError);
  }
  await expect(runConformance({} as never)).rejects.toMatchObject({
    code: 'ERR_BACKEND_UNAVAILABLE',
  });
});

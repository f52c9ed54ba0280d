import { loadBackend as napi } from '@arrayborrow/backend-napi';
import { loadBackend as ts } from '@arrayborrow/backend-ts';
import { loadBackend as wasm } from '@arrayborrow/backend-wasm';
import { withBackend } from '@arrayborrow/core';
import { describe, expect, test } from 'vitest';
import { AREAS, runConformance } from '../src/index.js';

const backends = Object.entries({ ts, wasm, napi });

test('the ts backend is not compared with itself', async () => {
  const report = await runConformance(ts(), { areas: ['agreement'] });
  expect(report).toMatchObject({ passed: 0, failed: 0, results: [] });
});

test('a misspelt option is refused, and an unrelated one ignored', async () => {
  await expect(runConformance(ts(), { area: ['solver'] })).rejects.toThrow('Did you mean areas?');
  await expect(runConformance(ts(), { Seed: 2 })).rejects.toThrow('Did you mean seed?');
  await expect(runConformance(ts(), { areas: ['scenarios'], name: '' })).resolves.toMatchObject({
    failed: 0,
  });
});

describe.each(backends)('%s', (name, load) => {
  const areas = AREAS.filter((area) => name !== 'ts' || area !== 'agreement');
  test.each(areas)('passes the %s checks', { timeout: 300_000 }, async (area) => {
    const report = await runConformance(load(), { areas: [area] });
    expect(report).toMatchObject({ backend: name, failed: 0, passed: report.results.length });
    expect(report.passed).toBeGreaterThan(0);
  });

  test("two small Buffers from Node's pool do not conflict", () => {
    // The pool may run out between two of them, but not twice in a row.
    const [a, b, c] = [0, 1, 2].map(() => Buffer.allocUnsafe(8));
    const pair = a.buffer === b.buffer ? [a, b] : [b, c];
    expect(pair[0].buffer).toBe(pair[1].buffer);
    const { view, liveBorrows } = withBackend(load());
    const guards = pair.map((buffer) => view(buffer).readwrite());
    expect(liveBorrows(pair[0].buffer)).toHaveLength(2);
    for (const guard of guards) guard.release();
  });

  test.each(backends)('sees a borrow made through %s', (_, loadOther) => {
    const data = new Float64Array(10);
    const guard = withBackend(loadOther()).view(data).slice('::2').readwrite();
    const mine = withBackend(load()).view(data);
    expect(mine.slice('::3').tryReadonly()).toBeUndefined();
    mine.slice('1::2').readwrite().release();
    guard.release();
  });
});

import type { Region } from '@arrayborrow/contract';
import fc from 'fast-check';
import { assert } from '../assert.js';
import { type Api, type Checks, forAll } from '../check.js';
import { type Command, Model } from '../model.js';
import { between, regionAt, shifted, smallRegions } from '../regions.js';

const CROWDED_BYTES = 2 ** 14;

/** Commands, with `acquires` of them acquiring for each one of any other kind. */
function commands(regions: fc.Arbitrary<Region>, acquires: number): fc.Arbitrary<Command> {
  const acquire = fc.record({
    kind: fc.constant('acquire' as const),
    region: regions,
    write: fc.boolean(),
  });
  const other = fc.record({
    kind: fc.constantFrom(
      ...(['clone', 'downgrade', 'narrow', 'split', 'release', 'release'] as const),
    ),
    pick: between(0, 9999),
    axis: between(0, 11),
    at: between(0, 99),
    step: fc.constantFrom(1, 2, 3, -1, -2),
  });
  return fc.oneof({ arbitrary: acquire, weight: acquires }, other);
}

/** Chunks, columns, tiles and channels of matrices of several widths, and some odd shapes. */
function crowdRegions(): fc.Arbitrary<Region> {
  const first = between(0, CROWDED_BYTES - 4096);
  const pitch = fc.oneof(fc.constantFrom(128, 128, -128, 96, 200), between(20, 200));
  const itemsize = fc.constantFrom(1, 2, 4);
  return fc.oneof(
    fc
      .tuple(first, between(1, 12), itemsize)
      .map(([at, length, size]) => regionAt(at, [[length, size]], size)),
    fc
      .tuple(first, between(2, 20), pitch)
      .map(([at, rows, stride]) => regionAt(at, [[rows, stride]], 1)),
    fc
      .tuple(first, between(1, 5), pitch, between(1, 4), between(1, 4), itemsize)
      .map(([at, rows, stride, columns, step, size]) =>
        regionAt(
          at,
          [
            [rows, stride],
            [columns, step * size],
          ],
          size,
        ),
      ),
    fc.tuple(smallRegions(), first).map(([region, at]) => shifted(region, at)),
  );
}

/** Runs the commands, and returns the most borrows that were live at once. */
function replay(api: Api, bytes: number, sequence: readonly Command[]): number {
  const model = new Model(api, bytes);
  let most = 0;
  try {
    for (const command of sequence) {
      model.run(command);
      most = Math.max(most, model.live.length);
    }
    model.finish();
  } finally {
    model.releaseAll();
  }
  return most;
}

/** Random sequences of acquire, clone, downgrade, narrow, split and release, against a model. */
export const sequences: Checks = {
  'short sequences match a count of the readers and writers of every byte'({ api, seed }) {
    const sequence = fc.array(commands(smallRegions(), 1), { maxLength: 50, size: 'max' });
    forAll(seed, 60, sequence, (each) => replay(api, 1536, each));
  },

  'sequences with hundreds of live borrows match that count too'({ api, seed }) {
    const run = (acquires: number, length: number) =>
      fc.array(commands(crowdRegions(), acquires), { minLength: length, maxLength: length });
    // Sampled, because shrinking a failed sequence this long would take minutes.
    const phases = fc.tuple(run(4, 900), run(0, 300), run(1, 400));
    for (const each of fc.sample(phases, { seed, numRuns: 4 })) {
      const most = replay(api, CROWDED_BYTES, each.flat());
      assert(most >= 100, `Only ${most} borrows were ever live at once`);
    }
  },
};

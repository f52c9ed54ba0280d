import { DEFAULT_MAX_WORK, type Region, UNDECIDED } from '@arrayborrow/contract';
import type { BorrowConflictError, BorrowMode } from '@arrayborrow/core';
import fc from 'fast-check';
import { assert, assertEqual, assertThrows } from '../assert.js';
import { intractablePair, overlapCases, selfOverlapCases } from '../cases.js';
import { type Api, type Checks, forAll, holding } from '../check.js';
import { covers, extentOf, repeatedBytes, sharedBytes } from '../oracle/bytes.js';
import { bufferFor, closePairs, smallRegions, sparseRegions, viewOf } from '../regions.js';

/** Holds a borrow of `a` and asks for one of `b`, in every pair of modes that each view allows. */
function checkModes(
  api: Api,
  buffer: ArrayBuffer,
  a: Region,
  b: Region,
  overlap: boolean,
  writeable: (region: Region) => boolean,
): void {
  const modesOf = (region: Region) =>
    writeable(region) ? (['readonly', 'readwrite'] as const) : (['readonly'] as const);
  const [first, second] = [viewOf(api, buffer, a), viewOf(api, buffer, b)];
  const ask = (held: BorrowMode, asked: BorrowMode): void => {
    const given = { a, held, b, asked };
    const conflicts = overlap && (held === 'readwrite' || asked === 'readwrite');
    const attempt = asked === 'readonly' ? second.tryReadonly() : second.tryReadwrite();
    attempt?.release();
    assert(!attempt === conflicts, `Wrongly ${attempt ? 'granted' : 'refused'}`, given);
    if (!conflicts) return;
    const take = () => second[asked]({ label: 'asked' });
    const error = assertThrows<BorrowConflictError>('ERR_BORROW_CONFLICT', take, given);
    const { reason, requested, byteOffset = -1 } = error;
    assertEqual(
      [reason, error.held.label, error.held.mode, requested.label, requested.mode],
      ['overlap', 'held', held, 'asked', asked],
      given,
    );
    assert(
      covers(a, byteOffset) && covers(b, byteOffset),
      `Byte ${byteOffset} is not shared`,
      given,
    );
  };
  for (const held of modesOf(a)) {
    for (const asked of modesOf(b)) holding(first, held, () => ask(held, asked));
  }
  assertEqual(api.liveBorrows(buffer), [], [a, b]);
}

/** The borrow rule, through the public API. */
export const borrows: Checks = {
  "borrows of NumPy's cases conflict exactly when one writes and they overlap"({ api }) {
    const cases = overlapCases();
    const buffer = new ArrayBuffer(Math.max(...cases.map(({ bytes }) => bytes)));
    // The cases too large to list are slices of arrays, which never overlap themselves.
    const writeable = (region: Region): boolean =>
      extentOf(region)[1] > 4096
        ? !region.byteStrides.includes(0)
        : repeatedBytes(region).size === 0;
    for (const { a, b, overlap } of cases) checkModes(api, buffer, a, b, overlap, writeable);
  },

  'random borrows conflict exactly when one writes and they share a listed byte'({
    api,
    backend,
    seed,
  }) {
    forAll(
      seed,
      1000,
      fc.oneof(closePairs(smallRegions()), closePairs(sparseRegions())),
      ([a, b]) => {
        // Past the work limit a borrow is rightly refused, whatever its bytes are.
        for (const [one, other] of [
          [a, b],
          [b, a],
        ]) {
          if (backend.overlap(one, other, DEFAULT_MAX_WORK) === UNDECIDED) return;
          if (backend.selfOverlap(one, DEFAULT_MAX_WORK) === UNDECIDED) return;
        }
        const buffer = bufferFor(a, b);
        const overlap = sharedBytes(a, b).size > 0;
        checkModes(api, buffer, a, b, overlap, (region) => repeatedBytes(region).size === 0);
      },
    );
  },

  'a view may be written exactly when it does not overlap itself'({ api }) {
    for (const { bytes, view: region, selfOverlap } of selfOverlapCases()) {
      const view = viewOf(api, new ArrayBuffer(bytes), region);
      if (selfOverlap) assertThrows('ERR_NOT_WRITEABLE', () => view.readwrite(), region);
      else view.readwrite().release();
      view.readonly().release();
      assertEqual(api.liveBorrows(view), [], region);
    }
  },

  'a borrow that the solver cannot decide is refused as undecided'({ api, backend }) {
    const pair = intractablePair();
    const buffer = bufferFor(...pair);
    const [tangle, byte] = pair.map((region) => viewOf(api, buffer, region));
    holding(tangle, 'readonly', () => {
      if (backend.overlap(...pair, DEFAULT_MAX_WORK) === UNDECIDED) {
        assertEqual(api.overlaps(tangle, byte), undefined);
        const error = assertThrows<BorrowConflictError>('ERR_BORROW_CONFLICT', () =>
          byte.readwrite(),
        );
        assertEqual([error.reason, error.byteOffset], ['undecided', undefined]);
      } else {
        byte.readwrite().release();
      }
    });
  },
};

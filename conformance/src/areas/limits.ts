import {
  DEFAULT_MAX_WORK,
  DISJOINT,
  INVALID,
  MAX_RANK,
  type Region,
  UNDECIDED,
} from '@arrayborrow/contract';
import fc from 'fast-check';
import { assert, assertEqual, assertVerdict } from '../assert.js';
import { intractablePair } from '../cases.js';
import { type Checks, forAll } from '../check.js';
import { repeatedBytes, sharedBytes } from '../oracle/bytes.js';
import { between, closePairs, LAST_BYTE, regionAt, sparseRegions } from '../regions.js';

const GOOD: Region = { byteOffset: 8, shape: [2], byteStrides: [8], itemsize: 4 };
const NOT_INTEGERS = [0.5, Number.NaN, -Infinity, '8', 8n, null, undefined, {}, [8]];

function badRegions(): Region[] {
  const tooMany = Array<number>(MAX_RANK + 1).fill(1);
  const unsafe = [...NOT_INTEGERS, Infinity, 2 ** 53, -(2 ** 53), 1e300];
  const changes = [
    ...[...unsafe, -1].flatMap((bad) => [{ byteOffset: bad }, { itemsize: bad }, { shape: [bad] }]),
    ...unsafe.flatMap((bad) => [{ byteStrides: [bad] }, { shape: [0], byteStrides: [bad] }]),
    ...[undefined, null, 2, [], [2, 2]].flatMap((bad) => [{ shape: bad }, { byteStrides: bad }]),
    { shape: tooMany, byteStrides: tooMany },
    { byteStrides: [-9] },
    { byteOffset: LAST_BYTE - 10 },
    { shape: [2 ** 32 + 1], byteStrides: [2 ** 32] },
    { shape: [2 ** 52, 2 ** 52], byteStrides: [2 ** 52, -(2 ** 52)] },
  ];
  return [null, undefined, 7, {}, ...changes.map((change) => ({ ...GOOD, ...change }))] as Region[];
}

/** What the solver does at the edges of its contract. */
export const limits: Checks = {
  'a work limit may leave a question undecided but never makes the answer wrong'({
    backend,
    seed,
  }) {
    const values = fc.tuple(closePairs(sparseRegions()), between(0, 400));
    forAll(seed, 500, values, ([[a, b], maxWork]) => {
      for (const [verdict, bytes] of [
        [backend.overlap(a, b, maxWork), sharedBytes(a, b)],
        [backend.selfOverlap(a, maxWork), repeatedBytes(a)],
      ] as const) {
        if (verdict === UNDECIDED) continue;
        assertVerdict(verdict, bytes.size > 0, (byte) => bytes.has(byte), [a, b, maxWork]);
      }
    });
  },

  'a search with no end in sight stops at the limit'({ backend }) {
    for (const maxWork of [0, 1, 1000, DEFAULT_MAX_WORK]) {
      const verdict = backend.overlap(...intractablePair(), maxWork);
      assert(verdict === UNDECIDED || verdict === DISJOINT, `Got ${verdict}`, { maxWork });
    }
  },

  'a malformed region is INVALID, even beside an empty one'({ backend }) {
    for (const bad of badRegions()) {
      assertEqual(backend.selfOverlap(bad, 100), INVALID, [bad]);
      for (const other of [GOOD, { ...GOOD, shape: [0] }]) {
        assertEqual(backend.overlap(bad, other, 100), INVALID, [bad, other]);
        assertEqual(backend.overlap(other, bad, 100), INVALID, [other, bad]);
      }
    }
  },

  'a work limit is any whole number from zero up, or Infinity'({ backend }) {
    for (const maxWork of [...NOT_INTEGERS, -1, 2 ** 40 + 0.5] as number[]) {
      assertEqual(backend.overlap(GOOD, GOOD, maxWork), INVALID, { maxWork });
      assertEqual(backend.selfOverlap(GOOD, maxWork), INVALID, { maxWork });
    }
    for (const maxWork of [2 ** 31, 2 ** 32, 2 ** 53, 2 ** 64, 1e300, Infinity]) {
      assertEqual(backend.overlap(GOOD, regionAt(11, [], 4), maxWork), 11, { maxWork });
    }
  },

  'the first and the last byte there is can be shared'({ backend }) {
    const all = regionAt(0, [], LAST_BYTE + 1);
    for (const byte of [0, LAST_BYTE]) {
      assertEqual(backend.overlap(all, regionAt(byte, [], 1), DEFAULT_MAX_WORK), byte);
    }
  },

  'an empty region may point anywhere'({ backend }) {
    const empty = { byteOffset: 0, shape: [2 ** 52, 0], byteStrides: [-(2 ** 52), 1], itemsize: 8 };
    assertEqual(backend.overlap(empty, GOOD, 0), DISJOINT);
    assertEqual(backend.selfOverlap(empty, 0), DISJOINT);
  },
};

import type { Region } from '@arrayborrow/contract';
import type { BorrowConflictError } from '@arrayborrow/core';
import fc from 'fast-check';
import { assert, assertEqual, assertThrows } from '../assert.js';
import { type Checks, forAll } from '../check.js';
import { bytesOf, repeatedBytes, sharedBytes } from '../oracle/bytes.js';
import { bufferFor, closePairs, smallRegions, viewOf } from '../regions.js';

const CONFLICT = 'ERR_BORROW_CONFLICT';

const isWriteable = (region: Region): boolean => repeatedBytes(region).size === 0;
const overlap = (a: Region, b: Region): boolean => sharedBytes(a, b).size > 0;

/** Checked functions and verified borrows. */
export const checked: Checks = {
  'a call is refused exactly when its output shares a byte with its input'({ api, seed }) {
    const wrapped = api.checked(
      function blend(_out: object, _input: object) {
        return 'ran';
      },
      ['write', 'read'],
    );
    forAll(seed, 300, closePairs(smallRegions()), ([a, b]) => {
      if (!isWriteable(a)) return;
      const buffer = bufferFor(a, b);
      const call = (): string => wrapped(viewOf(api, buffer, a), viewOf(api, buffer, b));
      if (overlap(a, b)) {
        const {
          held,
          requested,
          byteOffset = -1,
        } = assertThrows<BorrowConflictError>(CONFLICT, call, [a, b]);
        assertEqual([held.label, requested.label], ['blend argument 0', 'blend argument 1']);
        assert(sharedBytes(a, b).has(byteOffset), `Byte ${byteOffset} is not shared`, [a, b]);
      } else {
        assertEqual(call(), 'ran', [a, b]);
      }
      assertEqual(api.liveBorrows(buffer), [], [a, b]);
    });
  },

  'inside a call, a write is refused exactly when it meets an input'({ api, seed }) {
    const within = api.checked(
      (_out: object, _input: object, body: () => void) => body(),
      ['write', 'read'],
    );
    forAll(
      seed,
      500,
      fc.tuple(smallRegions(), closePairs(smallRegions())),
      ([out, [input, asked]]) => {
        if (!isWriteable(out) || !isWriteable(asked) || overlap(out, input)) return;
        const buffer = bufferFor(out, input, asked);
        within(viewOf(api, buffer, out), viewOf(api, buffer, input), () => {
          const guard = viewOf(api, buffer, asked).tryReadwrite();
          guard?.release();
          assertEqual(guard === undefined, overlap(input, asked), { out, input, asked });
        });
        assertEqual(api.liveBorrows(buffer), [], { out, input, asked });
      },
    );
  },

  async 'kernels nest inside a call until its first await'({ api }) {
    const data = Float64Array.of(1, 2);
    const double = api.checked(
      async (out: Float64Array) => {
        api.multiplyAssign(out, 2);
        await undefined;
        assertThrows(CONFLICT, () => api.multiplyAssign(out, 2));
      },
      ['write'],
    );
    await double(data);
    assertEqual([[...data], api.liveBorrows(data)], [[2, 4], []]);
  },

  'a verified read notices a change exactly when it is to one of its bytes'({ api, seed }) {
    forAll(seed, 300, fc.tuple(smallRegions(), fc.nat()), ([region, place]) => {
      const bytes = new Uint8Array(bufferFor(region));
      const at = place % Math.max(bytes.length, 1);
      const guard = viewOf(api, bytes.buffer, region).readonly({ verify: true });
      bytes[at] = 1;
      if (bytesOf(region).includes(at))
        assertThrows('ERR_BORROW_BYPASSED', () => guard.release(), { region, at });
      else guard.release();
      assertEqual(api.liveBorrows(bytes), [], region);
    });
  },
};

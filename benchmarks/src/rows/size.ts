import { judgeAmount } from '../harness/judge.js';
import type { Row } from '../harness/row.js';

/** What the first release's bundle took, which later ones should not exceed. */
const FIRST_RELEASE_BYTES = 21_200;

export const sizeRows: Row[] = [
  {
    id: 'size/bundle',
    title: '`view` and `borrow` in a bundle, minified and gzipped',
    async run() {
      const script = new URL('../../../packaging/footprint.mjs', import.meta.url);
      const { bundle, VIEWS_AND_BORROWS } = await import(script.href);
      const { gzipped } = await bundle(VIEWS_AND_BORROWS);
      return { amounts: [judgeAmount('ts', gzipped, FIRST_RELEASE_BYTES)] };
    },
  },
];

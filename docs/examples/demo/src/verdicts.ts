import type { NdView } from '@arrayborrow/core';
import type { Api, Image } from './edits.js';

type Pair = (image: Image) => readonly NdView[];

const PAIRS: Readonly<Record<string, Pair>> = {
  'red, green': (image) => [image.slice('...', 0), image.slice('...', 1)],
  'left half, right half': (image) => image.chunks(1, 2),
  'even rows, odd rows': (image) => [image.slice('::2'), image.slice('1::2')],
  'columns ::3, columns 1::3': (image) => [image.slice(':', '::3'), image.slice(':', '1::3')],
  'columns ::3, columns 1::5': (image) => [image.slice(':', '::3'), image.slice(':', '1::5')],
  'blue, last row': (image) => [image.slice('...', 2), image.slice(-1)],
  'image, its mirror': (image) => [image, image.slice(':', '::-1')],
};

function verdict({ borrow, BorrowConflictError }: Api, [first, second]: readonly NdView[]): string {
  try {
    return borrow({ write: { first, second } }, () => 'granted');
  } catch (error) {
    if (!(error instanceof BorrowConflictError)) throw error;
    return error.reason === 'overlap' ? `refused: byte ${error.byteOffset}` : 'undecided';
  }
}

/** Tries to borrow pairs of views for writing together, and says how each try went. */
export function verdicts(api: Api, image: Image): [pair: string, verdict: string][] {
  return Object.entries(PAIRS).map(([name, pair]) => [name, verdict(api, pair(image))]);
}

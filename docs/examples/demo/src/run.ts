import { type Api, blurBottom, type Image, tintTiles, warmChannels } from './edits.js';
import type { Picture } from './picture.js';
import { verdicts } from './verdicts.js';

/** All that one backend made of a picture. */
export interface Outcome {
  readonly picture: Picture;
  readonly tiles: number;
  readonly conflict: string;
  readonly verdicts: readonly (readonly [pair: string, verdict: string])[];
}

function blurInPlace(api: Api, image: Image): string {
  try {
    blurBottom(api, image, image);
  } catch (error) {
    if (error instanceof api.BorrowConflictError) return `${error.name}: ${error.message}`;
    throw error;
  }
  throw new Error('An in-place blur was granted, and it should have been refused.');
}

/** Edits a copy of the picture through one entry point of the package. */
export function edit(api: Api, { width, height, pixels: original }: Picture): Outcome {
  const pixels = original.slice();
  const image = api.view(pixels, { shape: [height, width, 4] });
  warmChannels(image);
  const tiles = tintTiles(api, image);
  const conflict = blurInPlace(api, image);
  blurBottom(api, api.view(pixels.slice(), { shape: [height, width, 4] }), image);
  return { picture: { width, height, pixels }, tiles, conflict, verdicts: verdicts(api, image) };
}

import type * as core from '@arrayborrow/core';
import type { NdView, ReadGuard, WriteGuard } from '@arrayborrow/core';

/** What every entry point of the package exports, whichever backend it is pinned to. */
export type Api = typeof core;

/** Rows, columns and channels. */
export type Image = NdView<'uint8', 3>;

type Effect = (red: number, green: number, blue: number) => readonly number[];

const TILE_ROWS = 2;
const TILE_COLUMNS = 3;
const BLUR_RADIUS = 6;

const EFFECTS: readonly Effect[] = [
  (r, g, b) => [r, g, b],
  (r, g, b) => Array(3).fill(Math.round(0.3 * r + 0.59 * g + 0.11 * b)),
  (r, g, b) => [255 - r, 255 - g, 255 - b],
  (r, g, b) => [b, r, g],
  (r, g, b) => [r, g, b].map((value) => (value >> 6) * 85),
  (r, g, b) => [g, b, r],
];

/** Warms the colours. The channels are interleaved and share no byte, so all three are granted. */
export function warmChannels(image: Image): void {
  using red = image.slice(':', ':', 0).readwrite({ label: 'red' });
  using green = image.slice(':', ':', 1).readwrite({ label: 'green' });
  using blue = image.slice(':', ':', 2).readwrite({ label: 'blue' });
  const [height, width] = image.shape;
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      red.set(y, x, Math.min(255, red.get(y, x) + 24));
      green.set(y, x, Math.min(255, green.get(y, x) + 8));
      blue.set(y, x, Math.max(0, blue.get(y, x) - 24));
    }
  }
}

function applyEffect(tile: WriteGuard<'uint8', 3>, effect: Effect): void {
  const [height, width] = tile.shape;
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const colour = effect(tile.get(y, x, 0), tile.get(y, x, 1), tile.get(y, x, 2));
      for (let c = 0; c < 3; c++) tile.set(y, x, c, colour[c]);
    }
  }
}

/** Gives each tile its own effect, with all of them borrowed at once. Returns how many there are. */
export function tintTiles({ borrow }: Api, image: Image): number {
  const tiles = image.chunks(0, TILE_ROWS).flatMap((row) => row.chunks(1, TILE_COLUMNS));
  const write = Object.fromEntries(tiles.map((tile, i) => [`tile ${i}`, tile]));
  borrow({ write }, (guards) => {
    for (const [i, tile] of Object.values(guards).entries()) applyEffect(tile, EFFECTS[i]);
  });
  return tiles.length;
}

function blurRows(input: ReadGuard<'uint8', 3>, output: WriteGuard<'uint8', 3>): void {
  const [height, width, channels] = output.shape;
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const first = Math.max(0, x - BLUR_RADIUS);
      const last = Math.min(width - 1, x + BLUR_RADIUS);
      for (let c = 0; c < channels; c++) {
        let sum = 0;
        for (let near = first; near <= last; near++) sum += input.get(y, near, c);
        output.set(y, x, c, Math.round(sum / (last - first + 1)));
      }
    }
  }
}

/**
 * Blurs the bottom quarter of `source` sideways into that of `target`. Each pixel needs its
 * neighbours as they were, so if the two are one image the borrow is refused.
 */
export function blurBottom({ borrow }: Api, source: Image, target: Image): void {
  const rows = { start: Math.floor(source.shape[0] * 0.75) };
  borrow(
    { read: { input: source.slice(rows) }, write: { output: target.slice(rows, ':', '0:3') } },
    ({ input, output }) => blurRows(input, output),
  );
}

import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { PNG } from 'pngjs';

/** Rows of RGBA pixels, a byte to a channel. */
export interface Picture {
  readonly width: number;
  readonly height: number;
  readonly pixels: Uint8Array;
}

type Colour = readonly [red: number, green: number, blue: number];

/** Reads a PNG of any colour type and depth as 8-bit RGBA. */
export function readPicture(path: string): Picture {
  const { width, height, data } = PNG.sync.read(readFileSync(path));
  return { width, height, pixels: new Uint8Array(data) };
}

/** Writes a PNG, making its folder if need be. */
export function writePicture(path: string, { width, height, pixels }: Picture): void {
  const png = new PNG({ width, height });
  png.data.set(pixels);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, PNG.sync.write(png));
}

function mix(from: Colour, to: Colour, share: number): Colour {
  const channel = (c: number) => Math.round(from[c] + (to[c] - from[c]) * share);
  return [channel(0), channel(1), channel(2)];
}

/** The colour at a point of the scene. It is 1.5 wide and 1 high, and `y` runs downwards. */
function scene(x: number, y: number): Colour {
  const horizon = 0.68;
  if (y > horizon) {
    const depth = y - horizon + 0.08;
    const light = (Math.floor((x - 0.75) / depth / 0.6) + Math.floor(1 / depth)) % 2 === 0;
    return light ? [235, 225, 205] : [40, 60, 100];
  }
  if (y > 0.6 - 0.05 * Math.sin(9 * x) - 0.02 * Math.sin(23 * x)) return [30, 90, 70];
  if (y > 0.47 + 0.07 * Math.sin(5 * x + 1) + 0.02 * Math.sin(17 * x)) return [90, 100, 150];
  if (Math.hypot(x - 0.95, y - 0.33) < 0.17) return [255, 230, 120];
  return mix([40, 100, 200], [250, 190, 160], y / horizon);
}

/** Draws a sun over hills and a chequered floor. */
export function drawPicture(width = 720, height = 480): Picture {
  const pixels = new Uint8Array(width * height * 4);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      pixels.set([...scene(x / height, y / height), 255], (y * width + x) * 4);
    }
  }
  return { width, height, pixels };
}

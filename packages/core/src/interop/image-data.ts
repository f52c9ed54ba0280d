import { solver } from '../backend/auto.js';
import { LayoutError } from '../base/errors.js';
import type { NdView } from '../view/nd-view.js';
import { createView, type SourceId } from '../view/view.js';
import { checkKeys } from './foreign.js';

/** The part of an `ImageData` that is read. */
export interface ImageDataLike<Data extends ArrayBufferView = Uint8ClampedArray> {
  /** Pixels in a row. */
  readonly width: number;
  /** Rows. */
  readonly height: number;
  /** Red, green, blue and alpha of each pixel, row by row. */
  readonly data: Data;
}

/**
 * Views the pixels of an `ImageData` with the shape `[height, width, 4]`. Writes through the view do
 * not clamp: a value outside 0 to 255 is an error.
 *
 * @throws {@link LayoutError} unless the data has four values for each pixel.
 * @example
 * ```ts
 * using alpha = fromImageData(context.getImageData(0, 0, 64, 64)).slice(':', ':', 3).readwrite();
 * ```
 */
export function fromImageData<Data extends ArrayBufferView>(
  image: ImageDataLike<Data>,
): NdView<SourceId<Data>, 3> {
  checkKeys(image, 'an ImageData', ['width', 'height', 'data']);
  const { width, height, data } = image;
  const pixels = createView(solver, data, { shape: [height, width, 4] });
  if (pixels.size * pixels.dtype.itemsize !== data.byteLength) {
    throw new LayoutError(
      `An RGBA image of ${width} by ${height} does not fill its ${data.byteLength} bytes. Use view(data, { shape }) for other layouts.`,
    );
  }
  return pixels as NdView<SourceId<Data>, 3>;
}

/** What the pool's workers run. */
import { acquireAll, attach, type SharedHandle } from '@arrayborrow/core';

/** One tile of a blur. Images are `[height, width, channels]`. */
export interface Task {
  /** The tile and the pixels round it, where the image has them. Neighbouring tasks read them too. */
  readonly input: SharedHandle<'uint8', 3>;
  /** The tile of the result, which no other task writes. */
  readonly output: SharedHandle<'uint8', 3>;
  /** Where the tile starts within `input`. */
  readonly top: number;
  readonly left: number;
}

/** Sets each pixel to the mean of the 3 x 3 around it. The image's edge is repeated outwards. */
export default async function blurTile({ top, left, ...handles }: Task): Promise<void> {
  // This waits only if someone else, such as the main thread, is using these very pixels.
  using held = await acquireAll({
    read: { input: attach(handles.input) },
    write: { output: attach(handles.output) },
  });
  const { input, output } = held;
  const [height, width, channels] = output.shape;
  const clamp = (at: number, axis: number): number =>
    Math.max(0, Math.min(at, input.shape[axis] - 1));
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      for (let channel = 0; channel < channels; channel++) {
        let sum = 0;
        for (let dy = -1; dy <= 1; dy++) {
          for (let dx = -1; dx <= 1; dx++) {
            sum += input.get(clamp(top + y + dy, 0), clamp(left + x + dx, 1), channel);
          }
        }
        output.set(y, x, channel, Math.round(sum / 9));
      }
    }
  }
}

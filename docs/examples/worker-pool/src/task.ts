/** What the pool's workers run. */
import { type GuardTicket, type ReadGuard, takeOver, type WriteGuard } from '@arrayborrow/core';

/** One tile of a blur. Images are `[height, width, channels]`. */
export interface Task {
  /** The tile and the pixels round it, where the image has them. Neighbouring tasks read them too. */
  readonly input: GuardTicket<ReadGuard<'uint8', 3>>;
  /** The tile of the result, which no other task writes. */
  readonly output: GuardTicket<WriteGuard<'uint8', 3>>;
  /** Where the tile starts within `input`. */
  readonly top: number;
  readonly left: number;
}

/** Sets each pixel to the mean of the 3 x 3 around it. The image's edge is repeated outwards. */
export default function blurTile({ top, left, ...tickets }: Task): void {
  // These cannot conflict with anything: the main thread has held the pixels since it borrowed them.
  using input = takeOver(tickets.input);
  using output = takeOver(tickets.output);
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

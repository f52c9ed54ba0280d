// A short walk through every entry point that any runtime can load.
import { addAsync, arange, BorrowConflictError, backendInfo, sum, view } from '@arrayborrow/core';
import { fromImageData } from '@arrayborrow/core/interop';
import { fromNpy, toNpy } from '@arrayborrow/core/npy';
import { liveBorrows } from '@arrayborrow/core/ts';

export async function tour() {
  const pixels = new Uint8ClampedArray(16);
  const image = fromImageData({ data: pixels, width: 2, height: 2 });
  let refused = false;
  let held = 0;
  {
    using red = image.slice(':', ':', 0).readwrite();
    using green = image.slice(':', ':', 1).readwrite();
    red.set(1, 1, green.get(0, 0) + 7);
    held = liveBorrows(pixels).length;
    try {
      view(pixels).readonly();
    } catch (error) {
      refused = error instanceof BorrowConflictError;
    }
  }
  const doubled = await addAsync(arange(5), arange(5));
  return {
    backend: backendInfo(),
    borrows: { refused, held, left: liveBorrows(pixels).length, red: pixels[12] },
    total: sum(fromNpy(toNpy(doubled))),
  };
}

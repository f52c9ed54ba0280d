/** Blurs a chequerboard on four workers, and then shows what happens to a blur in place. */
import { BorrowConflictError, borrow, zeros } from '@arrayborrow/core';
import { blur, createPool, type Image } from './blur.js';

const SIDE = 256;
const [image, blurred] = [0, 1].map(() => zeros([SIDE, SIDE, 3], { dtype: 'uint8', shared: true }));

/** The red values on both sides of the edge between two tiles. */
function sample(of: Image): string {
  return [...of.slice(8, '60:68', 0).values()].join(' ');
}

borrow({ write: { image } }, ({ image }) => {
  const pixels = image.typedArray();
  for (let at = 0; at < SIDE * SIDE; at++) {
    if (((at % SIDE) ^ Math.floor(at / SIDE)) & 16) pixels.fill(255, 3 * at, 3 * at + 3);
  }
});

const pool = createPool(4);
try {
  await blur(pool, image, blurred);
  console.log(`before: ${sample(image)}\nafter:  ${sample(blurred)}`);
  // Each tile would read pixels that are being overwritten.
  await blur(pool, image, image);
} catch (error) {
  if (!(error instanceof BorrowConflictError)) throw error;
  console.log(`in place: ${error.message.split('\n')[0]}`);
} finally {
  await pool.destroy();
}

/** The offset of each element in row-major order, by brute force. */
export function offsetsOf({ byteOffset, shape, byteStrides }): number[] {
  return shape.reduce(
    (offsets, length, axis) =>
      offsets.flatMap((at) => Array.from({ length }, (_, i) => at + i * byteStrides[axis])),
    [byteOffset],
  );
}

/** Every byte that a region covers. */
export function bytesOf(region, itemsize = region.itemsize): number[] {
  return offsetsOf(region).flatMap((at) => Array.from({ length: itemsize }, (_, i) => at + i));
}

/** A solver that compares every byte. */
export const bruteForce = {
  overlap(a, b) {
    const bytes = new Set(bytesOf(a));
    return bytesOf(b).find((byte) => bytes.has(byte)) ?? -1;
  },
};

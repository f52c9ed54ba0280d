// Answers found by listing every byte. Nothing here shares code or method with a solver.
import type { Region } from '@arrayborrow/contract';

/** Every byte of every element, so a byte in two elements is listed twice. */
export function bytesOf({ byteOffset, shape, byteStrides, itemsize }: Region): number[] {
  const bytes: number[] = [];
  const visit = (axis: number, at: number): void => {
    if (axis === shape.length) for (let i = 0; i < itemsize; i++) bytes.push(at + i);
    else for (let i = 0; i < shape[axis]; i++) visit(axis + 1, at + i * byteStrides[axis]);
  };
  visit(0, byteOffset);
  return bytes;
}

/** The bytes that both regions cover. */
export function sharedBytes(a: Region, b: Region): Set<number> {
  const inA = new Set(bytesOf(a));
  return new Set(bytesOf(b).filter((byte) => inA.has(byte)));
}

/** The bytes that two elements of the region cover. */
export function repeatedBytes(region: Region): Set<number> {
  const seen = new Set<number>();
  const repeated = new Set<number>();
  for (const byte of bytesOf(region)) (seen.has(byte) ? repeated : seen).add(byte);
  return repeated;
}

/** The first byte of a region that has one, and the byte after its last. */
export function extentOf({ byteOffset, shape, byteStrides, itemsize }: Region): [number, number] {
  const reaches = shape.map((length, axis) => Math.max(length - 1, 0) * byteStrides[axis]);
  return [
    reaches.reduce((first, reach) => first + Math.min(reach, 0), byteOffset),
    reaches.reduce((end, reach) => end + Math.max(reach, 0), byteOffset + itemsize),
  ];
}

/** Whether the region covers `byte`. It lists only the elements that lie around that byte. */
export function covers(region: Region, byte: number): boolean {
  const axes = region.shape.map((length, axis) => [Math.abs(region.byteStrides[axis]), length]);
  axes.sort(([one], [other]) => other - one);
  const [first, end] = extentOf(region);
  const visit = (axis: number, rest: number, size: number): boolean => {
    if (rest < 0 || rest >= size) return false;
    if (axis === axes.length) return true;
    const [stride, length] = axes[axis];
    const inner = size - stride * (length - 1);
    if (stride === 0) return visit(axis + 1, rest, inner);
    const last = Math.min(length - 1, Math.floor(rest / stride));
    for (let i = last; i >= 0 && rest - i * stride < inner; i--) {
      if (visit(axis + 1, rest - i * stride, inner)) return true;
    }
    return false;
  };
  return Number.isInteger(byte) && !region.shape.includes(0) && visit(0, byte - first, end - first);
}

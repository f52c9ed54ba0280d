/**
 * Room for copies of chunks. To copy bytes and compare them is several times faster than two checksums, but
 * only if the room is used again: new memory costs a page fault for every 4 KiB.
 */

/** All the blocks together, in use or spare, take at most this many bytes. */
const BUDGET = 2 ** 24;

/** The spare blocks, by the base 2 logarithm of their size. */
const spares: Uint8Array[][] = Array.from({ length: Math.log2(BUDGET) + 1 }, () => []);
let allocated = 0;

const orderOf = (byteLength: number): number => 32 - Math.clz32(byteLength - 1);

/** Gives a block of at least that many bytes, or nothing if the budget is spent. */
export function takeBlock(byteLength: number): Uint8Array | undefined {
  if (byteLength > BUDGET) return undefined;
  const order = orderOf(byteLength);
  const spare = spares[order].pop();
  if (spare) return spare;
  const size = 2 ** order;
  for (const blocks of spares) {
    while (allocated + size > BUDGET && blocks.length > 0) allocated -= blocks.pop()?.length ?? 0;
  }
  if (allocated + size > BUDGET) return undefined;
  allocated += size;
  return new Uint8Array(size);
}

/** Makes a block a spare one. Call it once for each {@link takeBlock}. */
export function returnBlock(block: Uint8Array): void {
  spares[orderOf(block.length)].push(block);
}

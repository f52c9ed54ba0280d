/** From a member's packed bytes to its checked contents. */
import { LimitError } from '../../base/errors.js';
import { StreamError, transform } from '../../base/host-compression.js';
import { crc32 } from './crc32.js';
import { type MemberHeader, memberError, quoted } from './member-header.js';
import { DEFLATED, FLAG_ENCRYPTED, STORED } from './records.js';

/** Deflate spends at least two bits on a run of 258 bytes. */
const MAX_RATIO = 1032;

/** Room for the output is made in steps of this factor, and only once the last step is full. */
const GROWTH = 8;

const OTHER_METHODS: Readonly<Record<number, string | undefined>> = {
  9: 'Deflate64',
  12: 'bzip2',
  14: 'LZMA',
  93: 'Zstandard',
};

/** Throws for all that the directory alone shows to be wrong with a member. */
export function checkExtractable({ name, flags, method, size, packedSize }: MemberHeader): void {
  if (flags & FLAG_ENCRYPTED) throw memberError(name, 'it is encrypted. Decrypt it first.');
  if (method !== STORED && method !== DEFLATED) {
    throw memberError(
      name,
      `it is compressed with ${OTHER_METHODS[method] ?? `method ${method}`}, and only deflate can be read. Save it again with numpy.savez_compressed.`,
    );
  }
  if (method === STORED ? size !== packedSize : size > packedSize * MAX_RATIO) {
    throw memberError(name, `its ${packedSize} bytes cannot hold the ${size} that it declares.`);
  }
}

export function checkCrc({ name, crc }: MemberHeader, contents: Uint8Array): void {
  if (crc32(contents) === crc) return;
  throw memberError(name, 'its CRC-32 checksum is wrong. The file is damaged: fetch it again.');
}

function enlarged(name: string, bytes: Uint8Array, length: number): Uint8Array {
  try {
    const larger = new Uint8Array(length);
    larger.set(bytes);
    return larger;
  } catch (cause) {
    throw new LimitError(`Cannot allocate ${length} bytes for ${quoted(name)}.`, { cause });
  }
}

/** Inflates a member into a buffer of its own. `read` gives part of its packed bytes. */
export async function inflate(
  { name, size, packedSize }: MemberHeader,
  read: (start: number, end: number) => Uint8Array,
): Promise<Uint8Array> {
  let contents: Uint8Array = new Uint8Array(0);
  let filled = 0;
  try {
    await transform('DecompressionStream', packedSize, read, (piece) => {
      const end = filled + piece.length;
      if (end > size)
        throw memberError(name, `it inflates past its declared size of ${size} bytes.`);
      if (end > contents.length) {
        // Dividing down from the whole makes the last step, and so the most that is copied, small.
        let room = size;
        while (room / GROWTH >= end) room = Math.ceil(room / GROWTH);
        contents = enlarged(name, contents, room);
      }
      contents.set(piece, filled);
      filled = end;
    });
  } catch (error) {
    if (!(error instanceof StreamError)) throw error;
    throw memberError(name, 'its compressed data is truncated or damaged.', { cause: error.cause });
  }
  if (filled === size) return contents;
  throw memberError(name, `it is truncated: it inflates to ${filled} of its ${size} bytes.`);
}

/** Lays out a zip file. It has no times in it, so the same members always give the same bytes. */
import { transform } from '../../base/host-compression.js';
import { crc32 } from './crc32.js';
import {
  ALL_ONES_16,
  ALL_ONES_32,
  CENTRAL,
  DEFLATED,
  END,
  END64,
  EXTRA_ZIP64,
  encodeNumber,
  FLAG_UTF8,
  LOCAL,
  LOCATOR,
  STORED,
} from './records.js';

/** A member that is ready to be written. */
export interface Packed {
  readonly name: Uint8Array;
  readonly method: number;
  readonly size: number;
  readonly packedSize: number;
  /** Fills `target` with the packed bytes, and returns the checksum of the contents. */
  write(target: Uint8Array): number;
}

/** Stored data starts on a multiple of this, so that it can be viewed in place as typed arrays. */
const ALIGNMENT = 64;
/** The extra field that Android's tools align with: the alignment, and then zeros. */
const EXTRA_PADDING = 0xd935;
const MIN_PADDING = 6;

const VERSION = 20;
const VERSION_ZIP64 = 45;
/** Unix, so that `unzip` takes names and permissions as they are. */
const MADE_BY = (3 << 8) | VERSION_ZIP64;
const READABLE_FILE = 0o100644 * 2 ** 16;
/** 1 January 1980, the earliest that the format has. */
const DATE = (1 << 5) | 1;

export function stored(name: Uint8Array, size: number, fill: (target: Uint8Array) => void): Packed {
  const write = (target: Uint8Array): number => {
    fill(target);
    return crc32(target);
  };
  return { name, method: STORED, size, packedSize: size, write };
}

export async function deflated(name: Uint8Array, contents: Uint8Array): Promise<Packed> {
  const pieces: Uint8Array[] = [];
  const size = contents.length;
  await transform(
    'CompressionStream',
    size,
    contents.subarray.bind(contents),
    pieces.push.bind(pieces),
  );
  const crc = crc32(contents);
  const write = (target: Uint8Array): number => {
    let at = 0;
    for (const piece of pieces) {
      target.set(piece, at);
      at += piece.length;
    }
    return crc;
  };
  const packedSize = pieces.reduce((sum, piece) => sum + piece.length, 0);
  return { name, method: DEFLATED, size, packedSize, write };
}

function extraField(id: number, bytes: readonly number[]): number[] {
  return [...encodeNumber(id, 2), ...encodeNumber(bytes.length, 2), ...bytes];
}

/** The local and the central header of a member whose local header is at `offset`. */
function headersOf(member: Packed, offset: number, crc: number): [number[], number[]] {
  const { name, method, size, packedSize } = member;
  const isLarge = Math.max(size, packedSize, offset) >= ALL_ONES_32;
  const zip64 = (...numbers: number[]): number[] =>
    isLarge
      ? extraField(
          EXTRA_ZIP64,
          numbers.flatMap((number) => encodeNumber(number, 8)),
        )
      : [];
  const record = {
    version: isLarge ? VERSION_ZIP64 : VERSION,
    size: isLarge ? ALL_ONES_32 : size,
    packedSize: isLarge ? ALL_ONES_32 : packedSize,
    offset: isLarge ? ALL_ONES_32 : offset,
    extraLength: 0,
    madeBy: MADE_BY,
    flags: FLAG_UTF8,
    method,
    date: DATE,
    crc,
    nameLength: name.length,
    external: READABLE_FILE,
  };
  const local = zip64(size, packedSize);
  if (method === STORED) {
    const end = offset + LOCAL.byteLength + name.length + local.length + MIN_PADDING;
    const zeros = new Array<number>((ALIGNMENT - (end % ALIGNMENT)) % ALIGNMENT).fill(0);
    local.push(...extraField(EXTRA_PADDING, [...encodeNumber(ALIGNMENT, 2), ...zeros]));
  }
  const central = zip64(size, packedSize, offset);
  return [
    [...LOCAL.encode({ ...record, extraLength: local.length }), ...name, ...local],
    [...CENTRAL.encode({ ...record, extraLength: central.length }), ...name, ...central],
  ];
}

function endRecords(count: number, offset: number, size: number): number[] {
  const directory = { count, countOnDisk: count, offset, size };
  if (count < ALL_ONES_16 && offset + size < ALL_ONES_32) return END.encode(directory);
  // The length leaves out the signature and the length itself.
  const length = END64.byteLength - 12;
  return [
    ...END64.encode({ ...directory, length, madeBy: MADE_BY, version: VERSION_ZIP64 }),
    ...LOCATOR.encode({ offset: offset + size, disks: 1 }),
    ...END.encode(directory),
  ];
}

export function writeZip<File extends Uint8Array>(
  members: readonly Packed[],
  allocate: (length: number) => File,
): File {
  let dataLength = 0;
  let directoryLength = 0;
  const places = members.map((member) => {
    const [offset, entry] = [dataLength, directoryLength];
    const [local, central] = headersOf(member, offset, 0);
    dataLength += local.length + member.packedSize;
    directoryLength += central.length;
    return { member, offset, entry, start: offset + local.length };
  });
  const end = endRecords(members.length, dataLength, directoryLength);
  const file = allocate(dataLength + directoryLength + end.length);
  for (const { member, offset, entry, start } of places) {
    const crc = member.write(file.subarray(start, start + member.packedSize));
    const [local, central] = headersOf(member, offset, crc);
    file.set(local, offset);
    file.set(central, dataLength + entry);
  }
  file.set(end, dataLength + directoryLength);
  return file;
}

// The records of a zip file, from PKWARE's APPNOTE. All numbers are little-endian.
//
//   local, name, extra, data     for each member
//   central, name, extra, note   for each member: the directory
//   end64, locator               only if a number is too large for `end`
//   end, comment
//
// A 32-bit size or offset of all ones stands for a 64-bit one in the member's zip64 extra field.

/** A record of fixed size: its signature, and the width in bytes of each field after that. */
export class RecordType<Field extends string> {
  readonly signature: number;
  readonly byteLength: number;
  readonly #fields: [Field, number][];

  constructor(signature: number, widths: Record<Field, 2 | 4 | 8>) {
    this.signature = signature;
    this.#fields = Object.entries(widths) as [Field, number][];
    this.byteLength = this.#fields.reduce((sum, [, width]) => sum + width, 4);
  }

  /** Gives nothing unless a whole record of this type is at `start`. */
  read(bytes: Uint8Array, start: number): Record<Field, number> | undefined {
    const fits = start >= 0 && start + this.byteLength <= bytes.length;
    if (!fits || readNumber(bytes, start, 4) !== this.signature) return undefined;
    const record = {} as Record<Field, number>;
    let at = start + 4;
    for (const [field, width] of this.#fields) {
      record[field] = readNumber(bytes, at, width);
      at += width;
    }
    return record;
  }

  /** A field that is left out is 0. */
  encode(record: Partial<Record<Field, number>>): number[] {
    const bytes = encodeNumber(this.signature, 4);
    for (const [field, width] of this.#fields)
      bytes.push(...encodeNumber(record[field] ?? 0, width));
    return bytes;
  }
}

/** Past 2^53 the result is rounded, and still larger than any file. */
export function readNumber(bytes: Uint8Array, start: number, width: number): number {
  let value = 0;
  for (let at = start + width - 1; at >= start; at--) value = value * 256 + bytes[at];
  return value;
}

/** A number that is too large becomes all ones. */
export function encodeNumber(value: number, width: number): number[] {
  const bytes: number[] = [];
  let rest = value;
  for (; bytes.length < width; rest = Math.floor(rest / 256)) bytes.push(rest % 256);
  return rest > 0 ? bytes.fill(0xff) : bytes;
}

const MEMBER = {
  version: 2,
  flags: 2,
  method: 2,
  time: 2,
  date: 2,
  crc: 4,
  packedSize: 4,
  size: 4,
  nameLength: 2,
  extraLength: 2,
} as const;

export const LOCAL = /* @__PURE__ */ new RecordType(0x04034b50, MEMBER);

export const CENTRAL = /* @__PURE__ */ new RecordType(0x02014b50, {
  madeBy: 2,
  ...MEMBER,
  noteLength: 2,
  disk: 2,
  internal: 2,
  external: 4,
  offset: 4,
});

export const END64 = /* @__PURE__ */ new RecordType(0x06064b50, {
  length: 8,
  madeBy: 2,
  version: 2,
  disk: 4,
  directoryDisk: 4,
  countOnDisk: 8,
  count: 8,
  size: 8,
  offset: 8,
});

export const LOCATOR = /* @__PURE__ */ new RecordType(0x07064b50, { disk: 4, offset: 8, disks: 4 });

export const END = /* @__PURE__ */ new RecordType(0x06054b50, {
  disk: 2,
  directoryDisk: 2,
  countOnDisk: 2,
  count: 2,
  size: 4,
  offset: 4,
  commentLength: 2,
});

export const ALL_ONES_16 = 0xffff;
export const ALL_ONES_32 = 0xffffffff;

export const STORED = 0;
export const DEFLATED = 8;

export const FLAG_ENCRYPTED = 1;
/** The local record's sizes and checksum are not known, and follow the data. */
export const FLAG_STREAMED = 8;
export const FLAG_UTF8 = 0x800;

export const EXTRA_ZIP64 = 1;
export const EXTRA_UNICODE_NAME = 0x7075;

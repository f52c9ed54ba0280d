/** A member's local or central record, with the name and the extra fields that follow it. */
import { FormatError } from '../../base/errors.js';
import { decodeUtf8 } from '../../base/utf8.js';
import { crc32 } from './crc32.js';
import {
  ALL_ONES_32,
  type CENTRAL,
  EXTRA_UNICODE_NAME,
  EXTRA_ZIP64,
  type LOCAL,
  readNumber,
} from './records.js';

export interface MemberHeader {
  readonly name: string;
  /** The name's bytes, which the two records of a member must agree on. */
  readonly rawName: Uint8Array;
  readonly flags: number;
  readonly method: number;
  readonly crc: number;
  readonly size: number;
  readonly packedSize: number;
  /** Where the local record is. Only a central record says. */
  readonly offset: number;
  /** Where whatever follows the header begins. */
  readonly end: number;
}

/** The upper half of IBM code page 437, which the format takes a name to be in unless it is marked. */
const CP437 =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0';

/** A member's name in quotes. Names that differ only far from their start are common. */
export const quoted = (name: string): string => JSON.stringify(name.slice(-200));

export function memberError(name: string, fault: string, options?: ErrorOptions): FormatError {
  return new FormatError(`Cannot read ${quoted(name)} in the .npz archive: ${fault}`, options);
}

function extraField(extra: Uint8Array, id: number): Uint8Array | undefined {
  for (let at = 0; at + 4 <= extra.length; ) {
    const end = at + 4 + readNumber(extra, at + 2, 2);
    if (readNumber(extra, at, 2) === id) return extra.subarray(at + 4, end);
    at = end;
  }
  return undefined;
}

/** Many writers use UTF-8 without marking it, and text in a code page is hardly ever valid UTF-8. */
function decodeName(raw: Uint8Array, extra: Uint8Array): string {
  const unicode = extraField(extra, EXTRA_UNICODE_NAME);
  // The checksum shows that no program has renamed the member since.
  const isCurrent = unicode?.[0] === 1 && readNumber(unicode, 1, 4) === crc32(raw);
  return (
    decodeUtf8(isCurrent ? unicode.subarray(5) : raw) ??
    Array.from(raw, (byte) => (byte < 128 ? String.fromCharCode(byte) : CP437[byte - 128])).join('')
  );
}

/** Gives nothing unless a record of that type is at `start`, and is followed by all of its name. */
export function readMemberHeader(
  type: typeof LOCAL | typeof CENTRAL,
  bytes: Uint8Array,
  start: number,
): MemberHeader | undefined {
  const found = type.read(bytes, start);
  if (!found) return undefined;
  const record = { offset: 0, noteLength: 0, ...found };
  const nameEnd = start + type.byteLength + record.nameLength;
  if (nameEnd > bytes.length) return undefined;
  const rawName = bytes.subarray(start + type.byteLength, nameEnd);
  const extra = bytes.subarray(nameEnd, nameEnd + record.extraLength);
  let wide = extraField(extra, EXTRA_ZIP64);
  for (const field of ['size', 'packedSize', 'offset'] as const) {
    if (record[field] !== ALL_ONES_32 || !wide || wide.length < 8) continue;
    record[field] = readNumber(wide, 0, 8);
    wide = wide.subarray(8);
  }
  const end = nameEnd + record.extraLength + record.noteLength;
  return { ...record, name: decodeName(rawName, extra), rawName, end };
}

/** Lists the members of a zip file, and checks that each lies within it and apart from the others. */
import { FormatError } from '../../base/errors.js';
import { type MemberHeader, memberError, quoted, readMemberHeader } from './member-header.js';
import { ALL_ONES_16, CENTRAL, END, END64, FLAG_STREAMED, LOCAL, LOCATOR } from './records.js';

export interface Member extends MemberHeader {
  /** Where its data begins. */
  readonly start: number;
}

interface Directory {
  readonly offset: number;
  readonly size: number;
  readonly count: number;
}

function archiveError(fault: string): FormatError {
  return new FormatError(`Cannot read the .npz archive: ${fault}`);
}

/** The directory that an end record at `at` describes, if it does end where those records begin. */
function directoryBefore(bytes: Uint8Array, at: number): Directory | undefined {
  const short = END.read(bytes, at);
  if (!short || at + END.byteLength + short.commentLength > bytes.length) return undefined;
  const locator = LOCATOR.read(bytes, at - LOCATOR.byteLength);
  const long = locator && END64.read(bytes, locator.offset);
  const [record, start] = long ? [long, locator.offset] : [short, at];
  if (record.disk !== 0) {
    throw archiveError('it is one part of a split archive. Join the parts with zip -s 0.');
  }
  return record.offset + record.size === start ? record : undefined;
}

/** Says where a file that has no directory breaks off, by following its local records. */
function withoutDirectory(bytes: Uint8Array): FormatError {
  const advice = 'Pass the whole file, or fetch it again.';
  let last: MemberHeader | undefined;
  for (let at = 0; ; ) {
    const header = readMemberHeader(LOCAL, bytes, at);
    if (!header) break;
    last = header;
    at = header.end + header.packedSize;
    if (at > bytes.length || header.flags & FLAG_STREAMED) {
      const place = at > bytes.length ? 'in' : 'in or after';
      return memberError(header.name, `the file is truncated ${place} this member. ${advice}`);
    }
  }
  if (!last && bytes.length > 0 && !(bytes[0] === 0x50 && (bytes[1] ?? 0x4b) === 0x4b)) {
    return archiveError('the bytes are not a zip file.');
  }
  const place = last ? ` after ${quoted(last.name)}` : '';
  return archiveError(`it is truncated or damaged${place}, and has no directory. ${advice}`);
}

function findDirectory(bytes: Uint8Array): Directory {
  const latest = bytes.length - END.byteLength;
  // A comment may follow the end record.
  for (let at = latest; at >= Math.max(0, latest - ALL_ONES_16); at--) {
    const directory = directoryBefore(bytes, at);
    if (directory) return directory;
  }
  throw withoutDirectory(bytes);
}

/** `before` is all that precedes the directory. */
function locate(before: Uint8Array, central: MemberHeader): Member {
  const { name, rawName, offset, packedSize } = central;
  const local = readMemberHeader(LOCAL, before, offset);
  if (
    local?.rawName.length !== rawName.length ||
    local.rawName.some((byte, at) => byte !== rawName[at])
  ) {
    throw memberError(name, 'it is not where the directory says. The file is damaged.');
  }
  if (local.end + packedSize > before.length) {
    throw memberError(name, `it is truncated: its ${packedSize} bytes are not all there.`);
  }
  return { ...central, start: local.end };
}

/** Members that share bytes are how a small file is made to inflate without end. */
function checkApart(members: readonly Member[]): void {
  const sorted = members.toSorted((a, b) => a.offset - b.offset);
  for (let at = 1; at < sorted.length; at++) {
    const { name, start, packedSize } = sorted[at - 1];
    if (sorted[at].offset < start + packedSize) {
      throw memberError(sorted[at].name, `it overlaps ${quoted(name)}. The file is damaged.`);
    }
  }
}

export function listMembers(bytes: Uint8Array): Member[] {
  const { offset, size, count } = findDirectory(bytes);
  const [before, directory] = [bytes.subarray(0, offset), bytes.subarray(offset, offset + size)];
  const members: Member[] = [];
  for (let at = 0; at < size; ) {
    const central = readMemberHeader(CENTRAL, directory, at);
    if (!central || central.end > size) {
      throw archiveError(`entry ${members.length + 1} of its directory is damaged.`);
    }
    members.push(locate(before, central));
    at = central.end;
  }
  // Writers without zip64 let the count wrap.
  if ((members.length - count) % (ALL_ONES_16 + 1) !== 0) {
    throw archiveError(`its directory should list ${count} members, but has ${members.length}.`);
  }
  checkApart(members);
  return members;
}

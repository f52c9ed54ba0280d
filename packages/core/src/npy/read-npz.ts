import { solver } from '../backend/auto.js';
import { integer, type OptionKeys, readOptions } from '../base/arguments.js';
import { FormatError, LimitError } from '../base/errors.js';
import { claim, releaseClaim } from '../borrow/claims.js';
import { endStranded, stranded } from '../borrow/stranded.js';
import { READ } from '../ledger/protocol.js';
import type { Source } from '../memory/source.js';
import type { NdView } from '../view/nd-view.js';
import { createView } from '../view/view.js';
import { hasMagic } from './header.js';
import { arrayIn, bytesIn, viewOfFile } from './read.js';
import { listMembers, type Member } from './zip/directory.js';
import { checkCrc, checkExtractable, inflate } from './zip/extract.js';
import { memberError, quoted } from './zip/member-header.js';
import { STORED } from './zip/records.js';

/** Options of {@link fromNpz}. */
export interface FromNpzOptions {
  /** The most bytes that the compressed members may inflate to in all: 2^30 unless given. */
  readonly limit?: number | undefined;
}

const KEYS: OptionKeys<FromNpzOptions> = ['limit'];
const LABEL = 'fromNpz';
const DEFAULT_LIMIT = 2 ** 30;
const SUFFIX = /\.npy$/;

/** Folders, and the files in which macOS keeps the attributes of the others. */
function isClutter({ name, size }: Member): boolean {
  return (
    (size === 0 && name.endsWith('/')) || (name.startsWith('__MACOSX/') && name.includes('/._'))
  );
}

/** The members by NumPy's names for them, checked as far as they can be without being read. */
function membersOf(file: NdView, limit: number): Map<string, Member> {
  const bytes = bytesIn(file, 0, file.size);
  if (hasMagic(bytes)) {
    throw new FormatError('The bytes are a .npy file, not an .npz archive. Read it with fromNpy.');
  }
  const members = new Map<string, Member>();
  let total = 0;
  let largest: Member | undefined;
  for (const member of listMembers(bytes)) {
    if (isClutter(member)) continue;
    checkExtractable(member);
    const key = member.name.replace(SUFFIX, '');
    if (members.has(key)) throw memberError(member.name, `the name ${quoted(key)} is a duplicate.`);
    members.set(key, member);
    if (member.method === STORED) continue;
    total += member.size;
    if (member.size > (largest?.size ?? 0)) largest = member;
  }
  if (total <= limit) return members;
  throw new LimitError(
    `The .npz archive inflates to ${total} bytes, of which ${quoted(largest?.name ?? '')} is the largest part, but the limit is ${limit}. If you trust the file, pass a higher { limit }.`,
  );
}

/** The array in a member's contents. As in NumPy, another kind of file gives its bytes. */
function viewOf(member: Member, contents: NdView): NdView {
  const bytes = bytesIn(contents, 0, contents.size);
  checkCrc(member, bytes);
  if (!SUFFIX.test(member.name) && !hasMagic(bytes)) return contents;
  try {
    return arrayIn(contents, LABEL);
  } catch (cause) {
    throw cause instanceof FormatError ? memberError(member.name, cause.message, { cause }) : cause;
  }
}

/**
 * Reads the bytes of an `.npz` archive, and gives its arrays by name, in the archive's order. A stored
 * member is viewed in place, and a compressed one is inflated into a buffer of its own. The bytes are
 * borrowed for reading until the promise settles.
 *
 * It rejects with {@link FormatError}, which names the member, if the archive is damaged, encrypted or
 * holds an unreadable array. It rejects with {@link LimitError} past `limit`, or if a member is
 * compressed and the runtime has no `DecompressionStream`.
 *
 * @example
 * ```ts
 * const arrays = await fromNpz(await readFile('mnist.npz'));
 * arrays.get('x_train')?.shape; // [60000, 28, 28]
 * ```
 */
export async function fromNpz(
  bytes: Source,
  options?: FromNpzOptions,
): Promise<Map<string, NdView>> {
  const { limit = DEFAULT_LIMIT } = readOptions(LABEL, options, KEYS);
  if (limit !== Number.POSITIVE_INFINITY) integer(limit, 'limit', 0);
  const file = viewOfFile(LABEL, bytes);
  const granted = claim(file, READ, LABEL);
  try {
    const views = new Map<string, NdView>();
    for (const [key, member] of membersOf(file, limit)) {
      const packed = file.slice({ start: member.start, stop: member.start + member.packedSize });
      const contents =
        member.method === STORED
          ? packed
          : createView(solver, await inflate(member, (start, end) => bytesIn(packed, start, end)));
      views.set(key, viewOf(member, contents));
    }
    releaseClaim(granted);
    return views;
  } catch (error) {
    stranded[stranded.length] = granted;
    endStranded();
    throw error;
  }
}

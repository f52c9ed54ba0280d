import { flag, type OptionKeys, readOptions } from '../base/arguments.js';
import { DTypeError, FormatError } from '../base/errors.js';
import { show } from '../base/text.js';
import { encodeUtf8 } from '../base/utf8.js';
import { allocateFile, bytesOf, planNpy, type Saveable } from './write.js';
import { quoted } from './zip/member-header.js';
import { ALL_ONES_16 } from './zip/records.js';
import { deflated, type Packed, stored, writeZip } from './zip/write.js';

/** Options of {@link toNpz}. */
export interface ToNpzOptions {
  /** Whether to deflate the members, as `numpy.savez_compressed` does. */
  readonly compress?: boolean | undefined;
}

const KEYS: OptionKeys<ToNpzOptions> = ['compress'];

function entriesOf(arrays: unknown): [unknown, unknown][] {
  const tag = Object.prototype.toString.call(arrays);
  if (tag === '[object Map]') return [...(arrays as Map<unknown, unknown>)];
  if (tag === '[object Object]' || tag === '[object Module]')
    return Object.entries(arrays as object);
  throw new DTypeError(
    `toNpz takes a Map or an object that gives each array a name, as in toNpz({ x, y }), not ${show(arrays)}.`,
  );
}

function memberName(key: unknown): Uint8Array {
  // Python cuts a name at a NUL, and UTF-8 has no lone surrogates. Either could make two names one.
  const name = typeof key === 'string' && !/[\0\p{Cs}]/u.test(key) && encodeUtf8(`${key}.npy`);
  if (name && name.length <= ALL_ONES_16) return name;
  throw new FormatError(
    `Cannot name a member of an .npz archive ${show(key)}: a name is well-formed text of at most 65,531 bytes, with no NUL.`,
  );
}

/**
 * Copies views, guards or typed arrays into the bytes of a new `.npz` archive. All of them are read,
 * each under a read borrow, before the call returns its promise.
 *
 * It rejects as {@link toNpy} throws, with {@link FormatError} for a name that a zip file cannot hold,
 * and with {@link LimitError} if asked to compress in a runtime that has no `CompressionStream`.
 *
 * @example
 * ```ts
 * await writeFile('model.npz', await toNpz({ weights, bias }, { compress: true }));
 * ```
 */
export async function toNpz<Arrays extends { readonly [Name in keyof Arrays]: Saveable }>(
  arrays: ReadonlyMap<string, Saveable> | Arrays,
  options?: ToNpzOptions,
): Promise<Uint8Array<ArrayBuffer>> {
  const compress = flag(readOptions('toNpz', options, KEYS).compress, 'compress', false);
  const planned = entriesOf(arrays).map(([key, source]) => ({
    name: memberName(key),
    plan: planNpy(source, `toNpz member ${quoted(key as string)}`),
  }));
  if (!compress) {
    const members = planned.map(({ name, plan }) => stored(name, plan.byteLength, plan.write));
    return writeZip(members, allocateFile);
  }
  // Taking each copy off the list lets it be collected once it is compressed.
  const copies = planned.map(({ name, plan }) => ({ name, contents: bytesOf(plan) })).reverse();
  const members: Packed[] = [];
  for (let next = copies.pop(); next; next = copies.pop()) {
    members.push(await deflated(next.name, next.contents));
  }
  return writeZip(members, allocateFile);
}

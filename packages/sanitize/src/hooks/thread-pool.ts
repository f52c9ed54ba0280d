/**
 * The calls of `zlib` and `crypto` that work on the program's own bytes. `pbkdf2`, `scrypt`, `hkdf`,
 * `argon2`, `sign`, `verify`, `checkPrime` and `subtle` copy theirs at the call, as a test confirms.
 */
import crypto from 'node:crypto';
import zlib from 'node:zlib';
import { type Span, spansOfAny } from '../track/span.js';
import { untilCallback } from './calls.js';
import { patch } from './patch.js';

/** `randomFill` counts in elements. */
function filled([target, offset, size]: readonly unknown[]): Span[] {
  const unit = (target as Partial<Uint8Array> | null)?.BYTES_PER_ELEMENT ?? 1;
  const bytes = (count: unknown) => (typeof count === 'number' ? count * unit : undefined);
  return spansOfAny(target, bytes(offset), bytes(size));
}

export function hookThreadPool(): void {
  // Each codec has a pair such as `gzip` and `gzipSync`, and later versions of Node add codecs.
  for (const key of Object.keys(zlib).filter((name) => `${name}Sync` in zlib)) {
    const spans = ([input]: readonly unknown[]): Span[] => spansOfAny(input);
    patch(zlib, key, untilCallback({ name: `zlib.${key}`, access: 'read', spans }));
  }
  const randomFill = untilCallback({ name: 'crypto.randomFill', access: 'write', spans: filled });
  patch(crypto, 'randomFill', randomFill);
}

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeUtf8, encodeUtf8 } from '../../src/base/utf8.js';

const SEEDED = { seed: 1, numRuns: 2000 };
const unit = fc.oneof(fc.nat(0x7f), fc.nat(0xffff), fc.integer({ min: 0xd800, max: 0xdfff }));

test('any text, with lone surrogates too, is encoded as TextEncoder does', () => {
  const texts = fc.array(unit).map((units) => String.fromCharCode(...units));
  const agrees = (text) => void expect(encodeUtf8(text)).toEqual(new TextEncoder().encode(text));
  fc.assert(fc.property(texts, agrees), SEEDED);
});

test('any bytes are decoded or refused as TextDecoder does', () => {
  const strict = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  const pieces = fc.oneof(
    fc.uint8Array({ maxLength: 3 }),
    fc.string({ unit: 'binary' }).map((text) => new TextEncoder().encode(text)),
  );
  const agrees = (parts) => {
    const bytes = Buffer.concat(parts);
    const text = decodeUtf8(bytes);
    if (text === undefined) expect(() => strict.decode(bytes)).toThrow();
    else expect(text).toBe(strict.decode(bytes));
  };
  fc.assert(fc.property(fc.array(pieces, { maxLength: 3 }), agrees), SEEDED);
});

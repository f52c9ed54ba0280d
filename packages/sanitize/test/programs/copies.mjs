// Names each call that sees a change made right after it. Run it with one pool thread.
import crypto from 'node:crypto';
import { promisify } from 'node:util';

const { subtle } = crypto;
const pair = crypto.generateKeyPairSync('ed25519');
const signature = crypto.sign(null, Buffer.alloc(16, 1), pair.privateKey);
const key = await subtle.importKey('raw', Buffer.alloc(16), 'AES-GCM', false, ['encrypt']);

const CALLS = {
  pbkdf2: (bytes) => promisify(crypto.pbkdf2)(bytes, bytes, 1, 8, 'sha256'),
  scrypt: (bytes) => promisify(crypto.scrypt)(bytes, bytes, 8, { N: 2 }),
  hkdf: (bytes) => promisify(crypto.hkdf)('sha256', bytes, bytes, bytes, 8),
  sign: (bytes) => promisify(crypto.sign)(null, bytes, pair.privateKey),
  verify: (bytes) => promisify(crypto.verify)(null, bytes, pair.publicKey, signature),
  checkPrime: (bytes) => promisify(crypto.checkPrime)(bytes.subarray(0, 2)),
  digest: (bytes) => subtle.digest('SHA-256', bytes),
  encrypt: (bytes) => subtle.encrypt({ name: 'AES-GCM', iv: bytes }, key, bytes),
};
if (crypto.argon2) {
  const costs = { parallelism: 1, tagLength: 8, memory: 8, passes: 1 };
  CALLS.argon2 = (bytes) =>
    promisify(crypto.argon2)('argon2id', { message: bytes, nonce: bytes, ...costs });
}

const show = (result) => (typeof result === 'boolean' ? result : Buffer.from(result).join());

for (const [name, call] of Object.entries(CALLS)) {
  const expected = show(await call(Buffer.alloc(16, 1)));
  // Keeps the pool's thread busy, so that the call cannot start before the change.
  crypto.pbkdf2('a', 'b', 30_000, 8, 'sha256', () => {});
  const bytes = Buffer.alloc(16, 1);
  const result = call(bytes);
  bytes.fill(2);
  if (show(await result) !== expected) console.log(name);
}
console.log('done');

/** UTF-8 by way of ECMAScript's URI functions, since not every host has `TextEncoder`. */

const PERCENT = 37;

/** A lone surrogate becomes U+FFFD. */
export function encodeUtf8(text: string): Uint8Array {
  const escaped = encodeURI(text.replace(/\p{Cs}/gu, '\ufffd'));
  const bytes = new Uint8Array(escaped.length);
  let length = 0;
  for (let at = 0; at < escaped.length; at++) {
    const code = escaped.charCodeAt(at);
    bytes[length++] = code === PERCENT ? Number.parseInt(escaped[++at] + escaped[++at], 16) : code;
  }
  return bytes.subarray(0, length);
}

/** Gives `undefined` if the bytes are not UTF-8. */
export function decodeUtf8(bytes: Uint8Array): string | undefined {
  let escaped = '';
  for (const byte of bytes) {
    escaped += byte < 128 && byte !== PERCENT ? String.fromCharCode(byte) : `%${byte.toString(16)}`;
  }
  try {
    return decodeURIComponent(escaped);
  } catch (error) {
    if (error instanceof URIError) return undefined;
    throw error;
  }
}

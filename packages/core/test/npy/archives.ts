import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { borrow, toDescr } from '@arrayborrow/core';
import { pythonWithNumpy } from '../../../../scripts/tools/python.mjs';

const script = fileURLToPath(new URL('archives.py', import.meta.url));

/** Calls one function of archives.py. */
export function askPython(name: string, parameters = {}) {
  const options = { input: JSON.stringify(parameters), maxBuffer: 2 ** 28 };
  return JSON.parse(execFileSync(pythonWithNumpy(), [script, name], options));
}

export const fromHex = (hex: string) => Uint8Array.from(Buffer.from(hex, 'hex'));
export const toHex = (bytes) => Buffer.from(bytes).toString('hex');

/** Views in the form that `described` in archives.py gives. */
export function described(views) {
  return [...views].map(([name, x]) => [
    name,
    toDescr(x.dtype),
    x.shape,
    borrow({ read: { x } }, ({ x }) => x.toArray()),
  ]);
}

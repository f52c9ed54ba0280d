import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { pythonWithNumpy } from '../../../../scripts/tools/python.mjs';

const python = pythonWithNumpy();
const script = fileURLToPath(new URL('oracle.py', import.meta.url));

/** Calls one function of oracle.py on each case. */
export function askNumpy(question: string, cases: readonly object[]) {
  const input = JSON.stringify(cases);
  return JSON.parse(
    execFileSync(python, [script, question], { input, encoding: 'utf8', maxBuffer: 2 ** 28 }),
  );
}

/** Elements in the form that `plain` in oracle.py gives. */
export function plain(value: unknown): unknown {
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'string') return Array.from(value, (one) => one.codePointAt(0));
  if (typeof value === 'number') {
    const bytes = Buffer.alloc(8);
    bytes.writeDoubleBE(value);
    return Number.isNaN(value) ? 'NaN' : bytes.toString('hex');
  }
  if (value instanceof Uint8Array) return [...value];
  return typeof value === 'object' && value ? Object.values(value).map(plain) : value;
}

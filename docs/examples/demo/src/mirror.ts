import { checked } from '@arrayborrow/core';

/** Ordinary code, which knows nothing of borrows. It is wrong if `out` is `row`. */
function mirror(out: Uint8Array, row: Uint8Array): Uint8Array {
  for (let i = 0; i < row.length; i++) out[i] = row[row.length - 1 - i];
  return out;
}

/** Mirrors a row in place, first as it is and then checked, and says what each try gave. */
export function mirrorInPlace(): { unchecked: string; checked: string } {
  const attempt = (fn: typeof mirror): string => {
    const row = Uint8Array.of(1, 2, 3, 4, 5);
    try {
      return fn(row, row).join(' ');
    } catch (error) {
      return String(error);
    }
  };
  return { unchecked: attempt(mirror), checked: attempt(checked(mirror, ['write', 'read'])) };
}

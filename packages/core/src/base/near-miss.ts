/** Guesses which known name a key was meant to be. */

/** What other libraries call our options, in the form that {@link plain} gives. */
const OTHER_NAMES: Readonly<Record<string, string | undefined>> = {
  align: 'aligned',
  aligned: 'align',
  axis: 'axes dim',
  byteLength: 'nbytes bytesize length size',
  byteOffset: 'offset',
  byteStrides: 'strides stride',
  cast: 'casting',
  compress: 'compressed compression',
  dtype: 'datatype descr type',
  ndim: 'ndmin rank',
  order: 'fortran fortranorder',
  shape: 'dims dimensions count length size',
  signal: 'abortsignal timeout',
  start: 'begin from',
  step: 'stride',
  stop: 'end to',
  verify: 'verified',
  writeable: 'readonly write',
};

/** Beside the option that it might stand for, one of these words is the caller's own data. */
const COMMON_WORDS = /^(count|length|rank|size|type)$/;

/** The key without case or separators. */
function plain(key: string): string {
  return key.toLowerCase().replace(/[-_ ]/g, '');
}

/**
 * Whether one letter was added, dropped, changed or swapped with the next. Another first letter, or a
 * changed letter in a short word, more often makes another word, as `border` and `cost` show.
 */
function isTypo(typed: string, real: string): boolean {
  if (typed === real) return true;
  let at = 0;
  while (typed[at] === real[at]) at++;
  const [a, b] = [typed.slice(at), real.slice(at)];
  if (real.length < 4) return false;
  if (a === b[1] + b[0] + b.slice(2)) return true;
  const changed = real.length > 4 && a.slice(1) === b.slice(1);
  return at > 0 && (changed || a.slice(1) === b || a === b.slice(1));
}

/** The names among `known` that `key` is a misspelling of, or another library's name for. */
export function meantBy(key: string, known: readonly string[]): string[] {
  const typed = plain(key);
  return known.filter(
    (real) => isTypo(typed, plain(real)) || OTHER_NAMES[real]?.split(' ').includes(typed),
  );
}

/** A sentence, with a space before it, that names what `key` may stand for. It is empty if nothing. */
export function didYouMean(key: string, known: readonly string[]): string {
  const meant = meantBy(key, known).join(' or ');
  return meant && ` Did you mean ${meant}?`;
}

/** Whether `key` may be left alone although it could stand for one of `meant`. */
export function isOwnData(key: string, meant: readonly string[], options: object): boolean {
  return COMMON_WORDS.test(key) && meant.some((real) => real in options);
}

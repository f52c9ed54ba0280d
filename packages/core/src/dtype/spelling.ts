/** The error for text that names no dtype, which gives our spelling of what other tools call one. */
import { DTypeError } from '../base/errors.js';
import { meantBy } from '../base/near-miss.js';
import { show } from '../base/text.js';
import { FIXED, parseScalar } from './scalars.js';

const LONG_DOUBLE =
  /^(c?long(double|float)|[gG]|f1(2|6|28)|c(24|32)|float(96|128)|complex(192|256))$/;

/** From the spellings of C, Rust, Python and machine learning to ours, in the order they apply. */
const RESPELLINGS: readonly [RegExp, string][] = [
  [/^\w+\.|^big|(clamped)?(array)?$|_t$|[\s_]/g, ''],
  [/^(i|s|sint)(?=(8|16|32|64)$)/, 'int'],
  [/^(u|ui)(?=(8|16|32|64)$)/, 'uint'],
  [/^(b?)(f|fp)(?=(16|32|64)$)/, '$1float'],
  [/^c(?=(64|128)$)/, 'complex'],
  [/^(double|number)$/, 'float64'],
  [/^single$/, 'float32'],
  [/^half$/, 'float16'],
  [/^(u?)short$/, '$1int16'],
  [/^(u?)longlong$/, '$1int64'],
  [/^ubyte$/, 'uint8'],
  [/^boolean$/, 'bool'],
];

/** Words that leave the size open, or whose size depends on the language or the platform. */
const OPEN: readonly [RegExp, string[]][] = [
  [/^float$/, ['float32', 'float64']],
  [/^complex$/, ['complex64', 'complex128']],
  [/^(int[cp]?|integer|l|long|isize)$/, ['int32', 'int64']],
  [/^(uint[cp]?|ulong|usize)$/, ['uint32', 'uint64']],
  [/^(byte|char)$/, ['int8', 'uint8']],
  [/^(str|string|unicode)$/, ['U<length>', 'object']],
];

/** Our names that `text`, which has no byte-order mark, may stand for. */
function candidates(text: string): string[] {
  const lower = text === 'L' ? 'ulong' : text.toLowerCase();
  const word = RESPELLINGS.reduce((spelt, [from, to]) => spelt.replace(from, to), lower);
  if (parseScalar(word)) return [word];
  const names = FIXED.map(([name]) => name);
  return OPEN.find(([words]) => words.test(word))?.[1] ?? meantBy(word, names);
}

export function unknownDTypeError(text: string): DTypeError {
  const [, mark, name] = /^([<>=|]?)(.{0,40})/s.exec(text) as string[];
  const bare = name.replace(/^\w+\./, '');
  if (LONG_DOUBLE.test(bare)) {
    return new DTypeError(
      `Unknown dtype ${show(text)}. That is NumPy's ${/^[cG]/.test(bare) ? 'c' : ''}longdouble, which JavaScript has no number for. Convert it to 'float64' or 'complex128' in NumPy${name === 'f16' ? ", or write 'float16' for 16 bits" : ''}.`,
    );
  }
  const meant = candidates(name).map((each) => `'${mark}${each}'`);
  const advice = name.includes(',')
    ? 'For several fields, use record().'
    : meant.length > 0
      ? `Did you mean ${meant.join(' or ')}?`
      : "Use a name such as 'float64' or a code such as '>i4', 'S5' or 'M8[ns]'.";
  return new DTypeError(`Unknown dtype ${show(text)}. ${advice}`);
}

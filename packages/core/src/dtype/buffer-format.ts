import { refuseNearMisses } from '../base/arguments.js';
import { DTypeError, LimitError } from '../base/errors.js';
import { show } from '../base/text.js';
import type { DType } from './descriptor.js';
import { count, dtype, MAX_NESTING, roundUp } from './dtype.js';
import { byteOrderMark, fieldsAndGaps } from './flatten.js';
import { FIXED } from './scalars.js';
import type { DTypeSpec, RecordSpec } from './spec.js';

/** Options of {@link fromBufferFormat}. */
export interface BufferFormatOptions {
  /** The buffer's `itemsize`. Give it if you have it: NumPy and ctypes leave padding out of formats. */
  readonly itemsize?: number | undefined;
}

function describe(type: DType, inRecord: boolean): string {
  const { kind, itemsize } = type;
  if (kind === 'subarray') return `(${type.shape})${describe(type.base, inRecord)}`;
  if (kind === 'record') {
    const items = fieldsAndGaps(type, 'A PEP 3118 format').map((entry) => {
      if (typeof entry === 'number') return `${entry}x`;
      if (!/^[^:\0]+$/.test(entry.name)) {
        throw new DTypeError(
          `A PEP 3118 format cannot hold the field name ${show(entry.name)}. Use one that is not empty and has no colon or NUL.`,
        );
      }
      return `${describe(entry.dtype, true)}:${entry.name}:`;
    });
    return `T{${items.join('')}}`;
  }
  // An explicit order also turns off implied padding, so that every reader finds the same offsets.
  const mark = inRecord || !type.isNative ? byteOrderMark(type) : '';
  if (kind === 'bytes') return `${mark}${itemsize}s`;
  if (kind === 'string') return `${mark}${itemsize / 4}w`;
  if (kind === 'void') return `${mark}${itemsize}x`;
  if (kind === 'object') return 'O';
  const letter = FIXED.find(([name]) => name === type.name)?.[2];
  if (letter) return mark + (kind === 'complex' ? `Z${letter.toLowerCase()}` : letter);
  throw new DTypeError(
    `PEP 3118 has no format for ${type}. Use '${itemsize === 2 ? 'uint16' : 'int64'}' for its bits.`,
  );
}

/**
 * Describes a dtype as a format string of Python's buffer protocol (PEP 3118).
 *
 * @throws {@link DTypeError} for what the format cannot express: `bfloat16`, times, fields that
 * overlap or are out of order, and field names that are empty or hold a colon.
 * @example
 * ```ts
 * toBufferFormat(record({ tag: 'u1', x: '<f4' }, { align: true })); // 'T{<B:tag:3x<f:x:}'
 * ```
 */
export function toBufferFormat(spec: DTypeSpec): string {
  return describe(dtype(spec), false);
}

/** One item of a format, or a whole struct. */
interface Item {
  readonly type: DType;
  readonly alignment: number;
  /** Bytes of end padding in `type` that the text implies and does not spell out. */
  readonly slack: number;
}

/** Where padding is implied: in `@` mode, there but not at the end of a struct, or in any mode. */
type Padding = 'native' | 'inner' | 'always';

class FormatReader {
  private at = 0;
  /** The last byte-order mark. It holds until the next, across braces. */
  private mode = '@';

  /** Whether `<` or `>` has come since the last scalar. */
  private isMarked = false;
  /** Whether each scalar has a `<` or `>` of its own, as in the formats of ctypes. */
  marksEach = true;

  constructor(
    private readonly text: string,
    private readonly padding: Padding,
  ) {}

  private get aligns(): boolean {
    return this.mode === '@' || this.padding === 'always';
  }

  private take(pattern: RegExp): string | undefined {
    while (/\s/.test(this.text[this.at] ?? '')) this.at++;
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text)?.[0];
    this.at += found?.length ?? 0;
    return found;
  }

  private fail(expected: string): never {
    throw new DTypeError(
      `Cannot read the PEP 3118 format ${show(this.text)}: expected ${expected} at character ${this.at}.`,
    );
  }

  private takeMode(): void {
    const mode = this.take(/[@=<>!^]+/y)?.at(-1);
    this.isMarked ||= mode === '<' || mode === '>';
    this.mode = mode ?? this.mode;
  }

  private scalar(letter: string, repeat: number): DType {
    this.marksEach &&= this.isMarked;
    this.isMarked = false;
    const hasNativeSizes = '@^'.includes(this.mode);
    const codes: Record<string, string | undefined> = {
      s: `S${repeat}`,
      w: `U${repeat}`,
      x: `V${repeat}`,
      c: 'S1',
      l: hasNativeSizes ? 'q' : 'i',
      L: hasNativeSizes ? 'Q' : 'I',
      n: 'q',
      N: 'Q',
      P: 'Q',
      Zf: 'F',
      Zd: 'D',
    };
    const mark = hasNativeSizes ? '=' : this.mode.replace('!', '>');
    return dtype(mark + (codes[letter] ?? letter));
  }

  private item(level: number): Item & { readonly isPadding: boolean } {
    const shape =
      this.take(/\(\s*\d+(\s*,\s*\d+){0,63}\s*\)/y)
        ?.match(/\d+/g)
        ?.map(Number) ?? [];
    this.takeMode();
    const repeat = Number(this.take(/\d+/y) ?? 1);
    const letter =
      this.take(/T\{|Z[fd]|[?bBhHiIlLqQnNPefdFDcswxO]/y) ?? this.fail('a supported type');
    if (repeat !== 1 && !'swx'.includes(letter)) shape.push(repeat);
    const inner = letter === 'T{' ? this.struct(level + 1) : undefined;
    const base = inner?.type ?? this.scalar(letter, repeat);
    const type: DType = shape.length ? dtype([base, shape]) : base;
    const slack = inner?.slack ? inner.slack * (type.itemsize / base.itemsize) : 0;
    return { type, alignment: (inner ?? base).alignment, slack, isPadding: letter === 'x' };
  }

  /** Reads items up to the closing brace, or at level 0 up to the end of the text. */
  struct(level: number): Item {
    if (level > MAX_NESTING) {
      throw new LimitError(`A dtype can have at most ${MAX_NESTING} levels of nesting.`);
    }
    const given: (string | undefined)[] = [];
    const formats: DType[] = [];
    const offsets: number[] = [];
    let [end, alignment, slack] = [0, 1, 0];
    for (this.takeMode(); this.take(level ? /\}/y : /$/y) === undefined; this.takeMode()) {
      const item = this.item(level);
      const name = this.take(/:[^:]*:/y)?.slice(1, -1);
      if (item.isPadding && name === undefined) {
        // NumPy writes the end padding of a nested struct after its brace. It must count once.
        const implied = Math.min(slack, item.type.itemsize);
        slack -= implied;
        end += item.type.itemsize - implied;
        continue;
      }
      const step = this.aligns ? item.alignment : 1;
      const offset = roundUp(end, step);
      given.push(name);
      formats.push(item.type);
      offsets.push(offset);
      [end, alignment, slack] = [
        offset + item.type.itemsize,
        Math.max(alignment, step),
        item.slack,
      ];
    }
    const itemsize = this.aligns && this.padding !== 'inner' ? roundUp(end, alignment) : end;
    const isSingle = given.length === 1 && given[0] === undefined && formats[0].itemsize === end;
    if (!level && isSingle) return { type: formats[0], alignment, slack };
    if (!level && !given.length) {
      return { type: dtype(`V${end || this.fail('a type')}`), alignment, slack };
    }
    const type = dtype({ names: fillNames(given), formats, offsets, itemsize });
    return { type, alignment, slack: slack + itemsize - end };
  }
}

/** Calls nameless fields `f0`, `f1` and so on, as NumPy does. */
function fillNames(given: readonly (string | undefined)[]): string[] {
  const taken = new Set(given);
  let next = 0;
  return given.map((name) => {
    if (name !== undefined) return name;
    while (taken.has(`f${next}`)) next++;
    return `f${next++}`;
  });
}

/**
 * Makes a dtype from a format string of Python's buffer protocol (PEP 3118). Native sizes are those
 * of 64-bit Linux and macOS, so `l` is `int64` unless a byte order is given.
 *
 * @throws {@link DTypeError} if the format is not valid, uses a type such as `long double`, or does
 * not fit `itemsize`.
 * @throws {@link LimitError} past the limits of {@link dtype}.
 * @example
 * ```ts
 * fromBufferFormat('T{B:tag:f:x:}').itemsize; // 8, because the default mode aligns as C does
 * ```
 */
export function fromBufferFormat(format: string, options?: BufferFormatOptions): DType {
  if (typeof format !== 'string') {
    throw new DTypeError(`A PEP 3118 format is a string, not ${show(format)}.`);
  }
  refuseNearMisses('fromBufferFormat', options, ['itemsize']);
  const reader = new FormatReader(format, 'native');
  let { type } = reader.struct(0);
  const itemsize = count(options?.itemsize ?? type.itemsize, 'itemsize');
  let isSure = true;
  if (itemsize < type.itemsize) {
    // NumPy also uses `@` for a packed record whose fields happen to be aligned.
    type = new FormatReader(format, 'inner').struct(0).type;
  } else if (itemsize > type.itemsize && reader.marksEach) {
    // Before Python 3.12, ctypes left out the padding between fields as well.
    const aligned = new FormatReader(format, 'always').struct(0).type;
    if (aligned.itemsize === itemsize) return aligned;
    isSure = aligned.equals(type);
  }
  if (itemsize === type.itemsize) return type;
  if (type.fields && isSure) {
    return dtype({ ...(type.toJSON() as RecordSpec), itemsize });
  }
  throw new DTypeError(
    `The PEP 3118 format ${show(format)} is ${type}, of ${type.itemsize} bytes, but itemsize is ${itemsize}. Describe it with dtype().`,
  );
}

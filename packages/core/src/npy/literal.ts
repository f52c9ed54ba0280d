// The part of Python's literal syntax that `.npy` headers use. Nothing here is ever evaluated.
import { FormatError } from '../base/errors.js';
import { show } from '../base/text.js';

/** A Python value. Lists and tuples are both arrays. */
export type Literal = string | number | boolean | null | Literal[] | Map<string, Literal>;

/** Above what the deepest dtype needs, and far below what the call stack holds. */
const MAX_DEPTH = 120;
/** Enough for the most fields that a dtype can have, each with padding and a shape. */
const MAX_VALUES = 2 ** 21;

const ESCAPE = /\\(x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[0-7]{1,3}|[^xuUN])/y;

const ESCAPED: Readonly<Record<string, string | undefined>> = {
  a: '\x07',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
  '\n': '',
  '\\': '\\',
  "'": "'",
  '"': '"',
};

class LiteralReader {
  private at = 0;
  private values = 0;

  constructor(private readonly text: string) {}

  private match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text)?.[0];
    this.at += found?.length ?? 0;
    return found;
  }

  private skipSpace(): void {
    this.match(/[ \t\r\n]*/y);
  }

  private take(mark: string): boolean {
    this.skipSpace();
    const found = this.text[this.at] === mark;
    if (found) this.at++;
    return found;
  }

  private fail(expected: string): never {
    const rest = this.text.slice(this.at, this.at + 20);
    throw new FormatError(
      `The .npy header is malformed: expected ${expected} at character ${this.at}, but found ${rest ? show(rest) : 'its end'}.`,
    );
  }

  private escape(): string {
    const body = this.match(ESCAPE)?.slice(1) ?? this.fail('a valid escape');
    // Python keeps the backslash of an escape that it does not know.
    if (!/^[xuU0-7]/.test(body)) return ESCAPED[body] ?? `\\${body}`;
    const code = /^\d/.test(body) ? Number.parseInt(body, 8) : Number.parseInt(body.slice(1), 16);
    return code > 0x10ffff ? this.fail('a valid code point') : String.fromCodePoint(code);
  }

  private string(quote: string): string {
    let value = '';
    for (;;) {
      value += this.match(quote === '"' ? /[^"\\\n]*/y : /[^'\\\n]*/y);
      if (this.text[this.at] !== '\\') break;
      value += this.escape();
    }
    if (this.text[this.at] !== quote) this.fail('a closing quote');
    this.at++;
    return value;
  }

  /** Calls `read` for each item up to `close`, and says whether there was a comma. */
  private items(close: string, read: () => void): boolean {
    let hasComma = false;
    while (!this.take(close)) {
      read();
      if (this.take(close)) break;
      hasComma = this.take(',') || this.fail(`',' or '${close}'`);
    }
    return hasComma;
  }

  private dict(depth: number): Literal {
    const entries = new Map<string, Literal>();
    this.items('}', () => {
      const key = this.value(depth);
      if (typeof key !== 'string' || !this.take(':')) this.fail("a string key and ':'");
      entries.set(key, this.value(depth));
    });
    return entries;
  }

  private sequence(close: string, depth: number): Literal {
    const values: Literal[] = [];
    const hasComma = this.items(close, () => values.push(this.value(depth)));
    // `(3)` is 3, and only `(3,)` is a tuple.
    return close === ')' && values.length === 1 && !hasComma ? values[0] : values;
  }

  private value(depth: number): Literal {
    if (depth > MAX_DEPTH) this.fail(`at most ${MAX_DEPTH} levels of nesting`);
    if (++this.values > MAX_VALUES) this.fail(`at most ${MAX_VALUES} values`);
    if (this.take('{')) return this.dict(depth + 1);
    if (this.take('[')) return this.sequence(']', depth + 1);
    if (this.take('(')) return this.sequence(')', depth + 1);
    // Python 2 wrote `u'name'` and `3L`.
    const opening = this.match(/[uU]?['"]/y);
    if (opening) return this.string(opening.slice(-1));
    const word = this.match(/True|False|None|-?\d+[lL]?/y) ?? this.fail('a value');
    return word === 'None'
      ? null
      : /^[TF]/.test(word)
        ? word === 'True'
        : Number.parseInt(word, 10);
  }

  whole(): Literal {
    const value = this.value(0);
    this.skipSpace();
    return this.at < this.text.length ? this.fail('nothing more') : value;
  }
}

/** Parses one Python literal, or throws {@link FormatError}. */
export function parseLiteral(text: string): Literal {
  return new LiteralReader(text).whole();
}

function escapeCharacter(character: string): string {
  const short = { '\\': '\\\\', '\n': '\\n', '\r': '\\r', '\t': '\\t' }[character];
  const code = character.codePointAt(0) as number;
  const [letter, digits] = code < 0x100 ? ['x', 2] : code < 0x10000 ? ['u', 4] : ['U', 8];
  return short ?? `\\${letter}${code.toString(16).padStart(digits, '0')}`;
}

/** Writes a string as Python's `repr` does: only what cannot be printed is escaped. */
export function stringLiteral(value: string): string {
  const body = value.replace(/\\|(?! )[\p{C}\p{Z}]/gu, escapeCharacter);
  return value.includes("'") && !value.includes('"')
    ? `"${body}"`
    : `'${body.replaceAll("'", "\\'")}'`;
}

/** Escapes what Latin-1 cannot hold. In a header, such characters stand only inside strings. */
export function toLatin1(literal: string): string {
  return literal.replace(/[\u0100-\u{10ffff}]/gu, escapeCharacter);
}

/** Writes a tuple of literals. */
export function tupleLiteral(items: readonly (string | number)[]): string {
  return `(${items.join(', ')}${items.length === 1 ? ',' : ''})`;
}

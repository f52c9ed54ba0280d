import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { wasmToolchain } from '../../../scripts/tools/wasm.mjs';
import { TARGET } from '../../../scripts/tools/wasm-debian.mjs';
import { PACKAGE, run } from './support.js';

// `--workspace` gives the dependencies the features they have under clippy, which shares their build.
const cargo = (command, env = {}) =>
  run('cargo', [...command.split(' '), '--locked'], {
    cwd: PACKAGE,
    env: { ...process.env, ...env },
    maxBuffer: 2 ** 26,
  });

// Stable rustdoc does not check the error code of a `compile_fail` test, so this asks the compiler.
test.each([
  ['node', '--workspace', () => ({})],
  ['wasm', `--release -p arrayborrow-probe --target ${TARGET}`, wasmToolchain],
])(
  'each unsound use is a compile error, of the expected kind and on the expected line (%s)',
  async (binding, scope, toolchain) => {
    const marks = ['src/must_not_compile.rs', `src/${binding}/must_not_compile.rs`].flatMap(
      (file) =>
        readFileSync(`${PACKAGE}/probe/${file}`, 'utf8')
          .split('\n')
          .map((text, at) => ({ line: `${file}:${at + 1}`, mark: / \/\/~ (.+)$/.exec(text)?.[1] }))
          .filter(({ mark }) => mark),
    );
    const command = `check ${scope} --features arrayborrow-probe/must-not-compile --message-format json`;
    const { stdout } = await cargo(command, toolchain()).catch((failure) => failure);
    const lineOf = ({ file_name, line_start }) =>
      `${file_name.replaceAll('\\', '/').split('probe/').at(-1)}:${line_start}`;
    const errors = stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line).message)
      .filter((message) => message?.level === 'error' && message.spans.length > 0)
      .map(({ code, message, spans }) => ({
        line: lineOf(spans.find((span) => span.is_primary)),
        text: `${code?.code} ${message}`,
      }));
    const fits = (error, { line, mark }) => error.line === line && error.text.includes(mark);
    expect(marks.length).toBeGreaterThan(15);
    expect(marks.filter((mark) => !errors.some((error) => fits(error, mark)))).toEqual([]);
    expect(errors.filter((error) => !marks.some(({ line }) => line === error.line))).toEqual([]);
  },
);

test.each(['arrayborrow', 'arrayborrow-derive'])(
  '%s packs its sources and no more',
  async (name) => {
    const { stdout, stderr } = await cargo(`package --list --allow-dirty -p ${name}`);
    const files = stdout.trim().split(/\r?\n/);
    expect(files).toEqual(expect.arrayContaining(['Cargo.toml', 'LICENSE', 'src/lib.rs']));
    const expected =
      /^(src\/.*\.rs|Cargo\.(toml|toml\.orig|lock)|LICENSE|README\.md|\.cargo_vcs.*)$/;
    expect(files.filter((file) => !expected.test(file))).toEqual([]);
    expect(stderr).not.toMatch(/^warning/m);
  },
);

test('the documentation builds without a warning', async () => {
  const command = 'doc --workspace --no-deps';
  const { stderr } = await cargo(command, { RUSTDOCFLAGS: '-D warnings' });
  expect(stderr).not.toMatch(/^warning/m);
});

import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { IMPORT, NODES, parse, program, REQUIRE, run, scratch } from './support/run.js';

const REFILL = program('refill.cjs');
const BUG = `require(${JSON.stringify(REFILL)})`;

const evaluate = (source, settings = 'json', node = process.execPath) =>
  run(node, [...REQUIRE, '-e', source], { ARRAYBORROW_SANITIZE: settings });

describe('a report', () => {
  test('says what, where, which bytes and what to do, once, with a count at the end', async () => {
    const { stderr, stdout, status, temp } = await evaluate(`${BUG}(() => console.log('ran'))`, '');
    expect([stdout, status]).toEqual(['ran\n', 66]);
    const [report, summary, ...rest] = stderr.split('\n\n');
    expect(report.split('\n').filter((line) => !line.startsWith('    at '))).toEqual([
      'arrayborrow sanitizer: [changed] Bytes changed while WriteStream.write was reading them.',
      expect.stringMatching(/^ {2}Bytes \d+ to \d+ of the underlying buffer.$/),
      '  WriteStream.write was called:',
      '  The other party, WriteStream.write:',
      expect.stringContaining('Wait for the callback'),
    ]);
    expect(report).toContain(`was called:\n    at refill (${REFILL}:9:`);
    expect(summary).toContain(
      `2 problems at 1 place.\n  2 x [changed] WriteStream.write at ${REFILL}`,
    );
    expect(rest).toEqual([]);
    expect(readdirSync(temp).filter((name) => name.startsWith('arrayborrow'))).toEqual([]);
  });

  test.each(['', 'json', 'throw'])("holds none of the program's data, with '%s'", async (mode) => {
    const { stderr } = await evaluate(`${BUG}()`, mode);
    expect(stderr).toContain('changed');
    expect(stderr).not.toMatch(/SECRET|54 ?4f ?50|84, ?79|VE9Q/i);
  });

  test('goes to a log as JSON lines', async () => {
    const log = join(scratch(), 'reports.jsonl');
    const { stderr, status } = await evaluate(`${BUG}()`, `json, log=${log}`);
    expect([stderr, status]).toEqual(['', 66]);
    const { reports, summaries } = parse(readFileSync(log, 'utf8'));
    expect(reports).toMatchObject([{ kind: 'changed', byteLength: 10, threadId: 0 }]);
    expect(summaries).toMatchObject([
      { total: 2, places: [{ place: reports[0].place, count: 2 }] },
    ]);
  });

  test('comes even if neither the log nor the temporary folder can be written', async () => {
    const env = { ARRAYBORROW_SANITIZE: `json,log=${REFILL}/log`, TMPDIR: REFILL, TEMP: REFILL };
    const source = `const b = Buffer.alloc(1); zlib.gzip(b, () => {}); b[0] = 1;`;
    const { reports, summaries, status } = await run(
      process.execPath,
      [...IMPORT, '-e', source],
      env,
    );
    expect([reports.length, summaries.length, status]).toEqual([1, 1, 66]);
  });

  test('comes under --frozen-intrinsics', async () => {
    const args = ['--frozen-intrinsics', ...IMPORT, '-e', `${BUG}()`];
    const { reports, status } = await run(process.execPath, args);
    expect([reports[0]?.place, status]).toEqual([expect.stringContaining(`${REFILL}:9:`), 66]);
  });

  test('has a stack whatever the program has done to Error', async () => {
    const source = `Error.stackTraceLimit = 0; Error.prepareStackTrace = (_, sites) => sites; ${BUG}()`;
    expect((await evaluate(source)).reports[0].place).toContain(`${REFILL}:9:`);
  });
});

describe('the exit code', () => {
  test.each([
    ['process.exit(0)', 66],
    ['process.exit(3)', 3],
    ['process.exitCode = 4', 4],
    ['process.exitCode = 256', 66],
    ['null.crash', 1],
    ["process.on('exit', () => { process.exitCode = 0; })", 66],
    ["process.on('exit', () => process.exit(0))", 66],
  ])('after %s is %i', async (ending, code) => {
    const { status, summaries } = await evaluate(`${BUG}(); ${ending}`);
    expect([status, summaries.length]).toEqual([code, 1]);
  });

  test('counts a change to what was still pending', async () => {
    const source = 'const b = Buffer.alloc(1); zlib.gzip(b, () => {}); b[0] = 1; process.exit()';
    expect((await evaluate(source)).status).toBe(66);
  });
});

describe('throw', () => {
  test('refuses the call that conflicts', async () => {
    const source = `
      const b = Buffer.alloc(4);
      crypto.randomFill(b, () => zlib.gzip(b, () => console.log('free again')));
      try { zlib.gzip(b, () => console.log('started')); } catch (e) { console.log(e.code, e.report.kind); }`;
    const { stdout, status } = await evaluate(source, 'throw');
    expect([stdout, status]).toEqual(['ERR_SANITIZER overlap\nfree again\n', 66]);
  });

  test.each([
    ['a callback', "zlib.gzip(b, () => console.log('went on')); b[0] = 1"],
    [
      'a promise',
      "fs.promises.writeFile(os.devNull, b).then(() => console.log('went on')); b[0] = 1",
    ],
    [
      'a guard',
      "zlib.gzip(b, () => console.log('went on')); require('@arrayborrow/core').view(b).readwrite()",
    ],
  ])('stops the program before %s lets it go on', async (_name, source) => {
    const { stdout, stderr, status } = await evaluate(
      `const b = Buffer.alloc(1); ${source}`,
      'throw',
    );
    expect([stdout, status]).toEqual(['', 1]);
    expect(stderr).toContain('SanitizerError');
  });
});

describe('suppress', () => {
  test('takes a path that leads out of the current folder', async () => {
    const { stderr, status } = await evaluate(`${BUG}()`, 'suppress=../sanitize/test/programs');
    expect([stderr, status]).toEqual(['', 0]);
  });

  const folder = join(scratch(), 'work');
  const FILES = {
    'node_modules/@acme/sender/index.js':
      'module.exports = (b) => require("zlib").gzip(b, () => {});',
    'node_modules/framework/index.js': 'module.exports = (handler) => handler();',
    'src/old/main.js':
      'require("framework")(() => { const b = Buffer.alloc(1); require("@acme/sender")(b); b[0] = 1; });',
  };
  for (const [name, text] of Object.entries(FILES)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  const main = join(folder, 'src/old/main.js');
  const runWith = (names) =>
    run(process.execPath, [...IMPORT, main], {
      ARRAYBORROW_SANITIZE: ['json', ...names.map((name) => `suppress=${name}`)].join(),
    });

  test.each(['@acme/sender', 'main.js', './src/old', main])('%s silences it', async (name) => {
    const { stderr, status } = await runWith(['other', name]);
    expect([stderr, status]).toEqual(['', 0]);
  });

  test('not a part of a name, a mere folder, or a package that only called the handler', async () => {
    const { reports } = await runWith(['ain.js', '@acme/send', 'work', 'framework']);
    expect(reports).toMatchObject([{ place: expect.stringContaining(main) }]);
  });
});

test('an unknown setting stops the program before it starts', async () => {
  const { stdout, stderr, status } = await evaluate("console.log('ran')", 'jsno');
  expect([stdout, status]).toEqual(['', 1]);
  expect(stderr).toContain("has no setting 'jsno'. It takes throw, json");
});

describe("Node's Buffer pool", () => {
  const [[, node20], [, node24]] = NODES;
  const enqueue = (bytes) =>
    `new ReadableStream({ type: 'bytes', start: (c) => c.enqueue(${bytes}) })`;

  test('is reported when a byte stream takes it on Node 20', async () => {
    const { reports, status } = await evaluate(enqueue("Buffer.from('abc')"), 'json', node20);
    const operation = 'ReadableByteStreamController.enqueue';
    expect(reports).toMatchObject([{ kind: 'pool', operation, byteLength: 8192 }]);
    expect(status).toBe(66);
  });

  test('is recognised after Node has moved on to a new one', async () => {
    const source = `const old = Buffer.from('abc'); for (let i = 0; i < 9; i++) Buffer.allocUnsafe(2000);`;
    const { reports } = await evaluate(source + enqueue('old'), 'json', node20);
    expect(reports).toMatchObject([{ kind: 'pool' }]);
  });

  test('is recognised after the program has asked for larger pools', async () => {
    const source = `Buffer.poolSize = 2 ** 16; ${enqueue("Buffer.from('abc')")}`;
    expect((await evaluate(source, 'json', node20)).reports).toMatchObject([{ kind: 'pool' }]);
  });

  test.each(NODES)('is not a copy, nor a part of a buffer of its size, on %s', async (_, node) => {
    const chunks = [
      "new Uint8Array(Buffer.from('abc'))",
      'Buffer.alloc(Buffer.poolSize).subarray(8)',
    ];
    const { stderr, status } = await evaluate(chunks.map(enqueue).join(';'), 'json', node);
    expect([stderr, status]).toEqual(['', 0]);
  });

  test('is left to Node 24, which refuses to transfer it', async () => {
    const { reports, stderr } = await evaluate(enqueue("Buffer.from('abc')"), 'json', node24);
    expect(reports).toEqual([]);
    expect(stderr).toContain('not detachable');
  });
});

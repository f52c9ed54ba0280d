import { describe, expect, test } from 'vitest';
import { compileSamples } from '../samples/compile.mjs';
import { checkExcerpt } from '../samples/excerpt.mjs';
import { extractSamples } from '../samples/extract.mjs';
import { checkProgram } from '../samples/run.mjs';
import { scratchFolder } from './folders.js';

const block = (language, ...lines) => `\`\`\`${language}\n${lines.join('\n')}\n\`\`\`\n\n`;
const WORKER = "new Worker(new URL('./job.js', import.meta.url));";
const PARENT = block('ts', "import { Worker } from 'node:worker_threads';", WORKER);

const PAGES = {
  mistyped: `# Title\n\n${block(
    'ts',
    "import { zeros } from '@arrayborrow/core';",
    'zeros(2).readonly().set(0, 1);',
  )}`,
  loose: block('js', 'function double(x) { return 2 * x; }'),
  throws: `# Title\n\n${block('ts', 'using _ = null;', "throw new Error('broken');")}`,
  spins: block('ts', 'for (;;);'),
  lingers: block('ts', 'setInterval(() => {}, 1000);'),
  stuck: block('ts', 'await new Promise(() => {});'),
  wrong: block('js', "console.log('1x5');") + block('text', '1.5'),
  longer: block('js', "console.log('took 3\\nms');") + block('text', 'took …'),
  varies: block('js', "console.log('took', Date.now(), 'ms');") + block('text', 'took … ms'),
  pair: block('ts', '// job.ts', "console.log('done');") + PARENT + block('text', 'done'),
  badPair: PARENT + block('ts', '// job.ts', "throw new Error('in the worker');"),
  lonely: block('ts', '// job.ts', "throw new Error('nobody starts me');"),
  twins: block('ts', '// job.ts') + block('js', '// job.js'),
};
const programs = compileSamples(
  Object.entries(PAGES).flatMap(([name, text]) => extractSamples(`${name}.md`, text)),
  scratchFolder(),
);

function check(name, timeout?) {
  const found = programs.filter(({ sample }) => sample.page === `${name}.md`);
  return Promise.all(found.map((program) => checkProgram(program, timeout)));
}

describe.concurrent('a program', () => {
  test.for([
    ['misuses a type', 'mistyped', /^mistyped\.md:5: Property 'set' does not exist/],
    ['is loosely typed JavaScript', 'loose', /^loose\.md:2: .*implicitly has an 'any' type/],
    ['throws', 'throws', /^throws\.md:3: the sample failed.*broken.*throws\.md:5:/s],
    ['awaits for ever', 'stuck', /^stuck\.md:1: the sample failed/],
    ['prints something else', 'wrong', /^wrong\.md:1: the sample printed\n1x5/],
    ['prints a line more', 'longer', /^longer\.md:1: the sample printed/],
    ['starts a worker that throws', 'badPair', /^badPair\.md:1: .*in the worker/s],
    ['has a name that nothing uses, and throws', 'lonely', /^lonely\.md:1: .*nobody starts me/s],
    ["has another's name", 'twins', /^twins\.md:1: twins\.md:5 is called job too/],
  ])('fails with its place if it %s', async ([, name, message], { expect }) => {
    await expect(check(name)).rejects.toThrow(message);
  });

  test.for(['spins', 'lingers'])('is stopped if it %s', async (name, { expect }) => {
    await expect(check(name, 500)).rejects.toThrow(`${name}.md:1: the sample did not end`);
  });

  test('may print anything where the page has an ellipsis', () => check('varies'));
  test('can start another block of its page as a worker', () => check('pair'));
});

describe('extraction', () => {
  test('finds samples in lists and under long names', () => {
    const samples = extractSamples('p.md', '- Item\n\n  ~~~typescript\n  f();\n  ~~~\n');
    expect(samples).toMatchObject([{ line: 3, language: 'ts', code: 'f();\n' }]);
  });

  test('takes text for output only if no prose comes between', () => {
    const page = `${block('ts', 'f();')}A fragment:\n\n${block('text', 'g()')}`;
    expect(extractSamples('p.md', page)).toMatchObject([{ output: undefined }]);
  });

  test.for(['', 'tsx', 'TS'])('refuses a block marked "%s"', (tag) => {
    expect(() => extractSamples('p.md', block(tag, 'f();'))).toThrow('p.md:1: a block is marked');
  });
});

describe('a Rust sample', () => {
  const sources = ['mod m {\n    fn f() {\n        a();\n\n        b();\n    }\n}\n', 'c();\n'];
  const check = (lines) =>
    checkExcerpt(extractSamples('p.md', block('rust', ...lines))[0], sources);

  test('may change indentation, and skip lines where it says so', () => {
    expect(() => check(['fn f() {', '  a();', '  b();', '}'])).not.toThrow();
    expect(() => check(['fn f() {', '  // ...', '  b();', '// ...', '}'])).not.toThrow();
  });

  test.for([
    ['skips a line silently', ['fn f() {', 'b();']],
    ['reorders lines', ['b();', '// ...', 'a();']],
    ['has part of a line', ['f() {']],
    ['mixes two files', ['a();', '// ...', 'c();']],
    ['has no code', ['// ...']],
  ])('fails if it %s', ([, lines]) => {
    expect(() => check(lines)).toThrow('p.md:1: the sample is not an excerpt');
  });
});

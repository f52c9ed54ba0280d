import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import ts from 'typescript';
import { placeOf } from './extract.mjs';

/** @typedef {import('./extract.mjs').Sample} Sample */

/**
 * A sample, compiled.
 * @typedef {object} Program
 * @property {Sample} sample
 * @property {string} source The file that it was written to.
 * @property {string} script What that was compiled to.
 * @property {boolean} started Whether another sample starts or imports it.
 * @property {string[]} errors The compiler's complaints.
 */

/** A first line such as `// worker.ts`. */
const FILE_NAME = /^\/\/ ([\w-]+)\.[tj]s\s*\n/;

/** What a strict project of a user's would have, with `using` compiled down for Node 20. */
const OPTIONS = {
  strict: true,
  exactOptionalPropertyTypes: true,
  verbatimModuleSyntax: true,
  allowJs: true,
  checkJs: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  lib: ['lib.es2024.d.ts', 'lib.esnext.disposable.d.ts', 'lib.dom.d.ts'],
  types: ['node'],
  inlineSourceMap: true,
};

/**
 * Gives a sample its files, in a folder that it shares with the rest of its page.
 * @param {Sample} sample
 * @param {readonly Sample[]} samples
 * @param {string} folder
 * @returns {Program}
 */
function layOut(sample, samples, folder) {
  const others = samples.filter((other) => other.page === sample.page && other !== sample);
  const asked = FILE_NAME.exec(sample.code)?.[1];
  const twin = asked && others.find((other) => FILE_NAME.exec(other.code)?.[1] === asked);
  const name = asked && !twin ? asked : `line-${sample.line}`;
  return {
    sample,
    source: join(folder, 'src', sample.page, `${name}.${sample.language}`),
    script: join(folder, 'run', sample.page, `${name}.js`),
    started: others.some((other) => other.code.includes(`./${name}.js`)),
    errors: twin ? [`${placeOf(sample)}: ${placeOf(twin)} is called ${asked} too.`] : [],
  };
}

/**
 * Type-checks and compiles samples, in one run of the compiler.
 * @param {readonly Sample[]} samples
 * @param {string} folder An empty one, from which the samples' imports resolve.
 * @returns {Program[]}
 */
export function compileSamples(samples, folder) {
  const programs = samples.map((sample) => layOut(sample, samples, folder));
  for (const { sample, source } of programs) {
    mkdirSync(dirname(source), { recursive: true });
    // With the padding, line numbers in complaints and stacks are those of the page.
    writeFileSync(source, '\n'.repeat(sample.line) + sample.code);
  }

  const compiler = ts.createProgram(
    programs.map(({ source }) => source),
    { ...OPTIONS, rootDir: join(folder, 'src'), outDir: join(folder, 'run') },
  );
  for (const { file, start = 0, messageText } of ts.getPreEmitDiagnostics(compiler)) {
    const message = ts.flattenDiagnosticMessageText(messageText, '\n');
    const program = programs.find(({ source }) => file && resolve(file.fileName) === source);
    if (!file || !program) throw new Error(`${file?.fileName ?? 'The compiler'}: ${message}`);
    const { line } = file.getLineAndCharacterOfPosition(start);
    program.errors.push(`${program.sample.page}:${line + 1}: ${message}`);
  }
  compiler.emit();
  return programs;
}

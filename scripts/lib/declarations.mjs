import { writeFileSync } from 'node:fs';
import { binOf } from './paths.mjs';
import { run } from './process.mjs';

/** What the declarations need of the standard library, whatever the user's `lib` setting is. */
const LIBS = ['es2022', 'esnext.disposable'].map((lib) => `/// <reference lib="${lib}" />\n`);

/**
 * The names of a package's entry points. Each is built to `dist/NAME.js`.
 * @param {{ exports: Record<string, unknown> }} manifest
 */
export function entryNames({ exports }) {
  const paths = Object.keys(exports).filter((path) => path !== './package.json');
  return paths.map((path) => path.slice(2) || 'index');
}

/**
 * Writes the declarations of the package in the current folder. There is one copy of them, marked as
 * CommonJS because TypeScript lets either kind of module import that. So a view has the same type,
 * however the package was loaded.
 *
 * @param {Record<string, string>} sources The source file of each `dist/NAME.js`, by name.
 */
export function writeDeclarations(sources) {
  const tsc = binOf('.', 'typescript', 'tsc');
  run(process.execPath, [tsc, '--emitDeclarationOnly', '--declarationDir', 'dist/types']);
  writeFileSync('dist/types/package.json', '{ "type": "commonjs" }\n');
  for (const [name, source] of Object.entries(sources)) {
    const declared = source.replace(/^src\/(.+)\.ts$/, './types/$1.js');
    const types = `${LIBS.join('')}export * from '${declared}';\n`;
    writeFileSync(`dist/${name}.d.ts`, types);
    writeFileSync(`dist/${name}.d.cts`, types);
  }
}

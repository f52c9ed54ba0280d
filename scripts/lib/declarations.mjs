import { writeFileSync } from 'node:fs';
import { binOf } from './paths.mjs';
import { run } from './process.mjs';

/** What the declarations need of the standard library, whatever the user's `lib` setting is. */
const LIBS = ['es2022', 'esnext.disposable'].map((lib) => `/// <reference lib="${lib}" />\n`);

/**
 * Writes the declarations of the package in the current folder, and its entry points for `require`.
 *
 * There is one copy of the code, as ES modules, which Node can `require`. There is one copy of the
 * declarations too, marked as CommonJS because TypeScript lets either kind of module import that.
 * So a view has the same class and the same type, however the package was loaded.
 *
 * @param {Record<string, string>} sources The source file of each `dist/NAME.js`, by name.
 * @param {string} [required] The folder, from `dist`, of the modules that `require` gives.
 */
export function writeDeclarations(sources, required = '.') {
  const tsc = binOf('.', 'typescript', 'tsc');
  run(process.execPath, [tsc, '--emitDeclarationOnly', '--declarationDir', 'dist/types']);
  writeFileSync('dist/types/package.json', '{ "type": "commonjs" }\n');
  for (const [name, source] of Object.entries(sources)) {
    const declared = source.replace(/^src\/(.+)\.ts$/, './types/$1.js');
    const types = `${LIBS.join('')}export * from '${declared}';\n`;
    writeFileSync(`dist/${name}.d.ts`, types);
    writeFileSync(`dist/${name}.d.cts`, types);
    writeFileSync(`dist/${name}.cjs`, `module.exports = require('${required}/${name}.js');\n`);
  }
}

/** Writes core's generated sources. They are not committed. */
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { elementTables } from './element-tables.mjs';
import { entryFiles } from './entries.mjs';
import { rankMethods } from './rank-methods.mjs';

/**
 * @param {string} layer
 * @param {Record<string, string>} files
 */
function write(layer, files) {
  const folder = new URL(`../src/${layer}/generated/`, import.meta.url);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  for (const [name, text] of Object.entries(files)) {
    writeFileSync(new URL(`${name}.ts`, folder), text);
  }
}

export function generate() {
  write('layout', { 'element-tables': elementTables(), 'rank-methods': rankMethods() });
  const entries = Object.entries(entryFiles());
  write(
    'entry',
    Object.fromEntries(entries.map(([name, lines]) => [name, `${lines.join('\n')}\n`])),
  );
}

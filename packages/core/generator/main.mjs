/** Writes core's generated sources. They are not committed. */
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { elementTables } from './element-tables.mjs';
import { entryFiles } from './entries.mjs';
import { rankMethods } from './rank-methods.mjs';
import { readApi } from './read-api.mjs';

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

/** @returns The members of the API. */
export function generate() {
  const members = readApi();
  write('layout', { 'element-tables': elementTables(), 'rank-methods': rankMethods() });
  const entries = Object.entries(entryFiles(members));
  write(
    'entry',
    Object.fromEntries(entries.map(([name, lines]) => [name, `${lines.join('\n')}\n`])),
  );
  return members;
}

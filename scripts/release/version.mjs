// `npm run release:version`: turns the changesets into one new version of every package and crate.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { binOf, ROOT } from '../lib/paths.mjs';
import { main, run, ScriptError, say } from '../lib/process.mjs';
import { currentVersion } from './packages.mjs';

/** Where the version stands outside the packages that Changesets knows. */
export const VERSION_FIELDS = {
  'package.json': /(?<=^ {2}"version": ")[^"]+/m,
  'Cargo.toml': /(?<=^version = ")[^"]+/m,
  'packages/addon/Cargo.toml': /(?<=^arrayborrow-derive = .*version = "=)[^"]+/m,
};

main(import.meta.url, () => {
  run(process.execPath, [binOf('.', '@changesets/cli', 'changeset'), 'version'], { cwd: ROOT });
  const version = currentVersion();
  for (const [file, field] of Object.entries(VERSION_FIELDS)) {
    const text = readFileSync(join(ROOT, file), 'utf8');
    if (!field.test(text)) throw new ScriptError(`${file} has no version that matches ${field}.`);
    writeFileSync(join(ROOT, file), text.replace(field, version));
  }
  run('cargo', ['update', '--workspace', '--quiet'], { cwd: ROOT });
  say(`the packages and crates are at ${version}`);
});

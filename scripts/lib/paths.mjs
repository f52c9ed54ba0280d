import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The top of the checkout. */
export const ROOT = dirname(dirname(dirname(fileURLToPath(import.meta.url))));

/**
 * Reads a text file of the checkout.
 * @param {string} path From the top of the checkout.
 */
export function readText(path) {
  return readFileSync(join(ROOT, path), 'utf8');
}

/**
 * The script behind an installed package's command. Running it with Node needs neither a shell nor
 * a `PATH`, and so is the same on Windows.
 * @param {string} from The workspace folder that depends on the package.
 * @param {string} name The package.
 * @param {string} command
 */
export function binOf(from, name, command) {
  const folder = join(from, 'node_modules', name);
  const { bin } = JSON.parse(readText(join(folder, 'package.json')));
  return join(ROOT, folder, typeof bin === 'string' ? bin : bin[command]);
}

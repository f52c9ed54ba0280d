import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';

/** The sections of the site's menu. A page that is named in none of them goes under `OTHERS`. */
const SECTIONS = {
  Basics: [
    'getting-started',
    'runtimes',
    'platforms',
    'views',
    'borrowing',
    'checked',
    'dtypes',
    'kernels',
    'from-numpy',
    'recipes',
  ],
  'Data in and out': ['array-likes', 'npy', 'interop'],
  'Threads and native code': [
    'waiting',
    'workers',
    'heaps',
    'moving-memory',
    'addons',
    'wasm-bindgen',
  ],
  'Errors and limits': ['errors', 'debugging', 'sanitizer', 'limits'],
  Backends: ['backends', 'conformance', 'kernel-contract', 'benchmarks'],
  'Inside the project': [
    'architecture',
    'solver',
    'dtype-reference',
    'shared-ledger',
    'crate',
    'contributing',
    'writing-docs',
    'releasing',
  ],
};
const OTHERS = 'More guides';

export const SECTION_ORDER = [...Object.keys(SECTIONS), OTHERS];

/**
 * What a page is called in `SECTIONS` and in its address.
 * @param {string} file
 */
export function slugOf(file) {
  return basename(file, '.md').toLowerCase();
}

/** @param {string} slug */
export function sectionOf(slug) {
  return Object.entries(SECTIONS).find(([, slugs]) => slugs.includes(slug))?.[0] ?? OTHERS;
}

/**
 * The path of every guide, by name.
 * @param {string} root The top of a checkout.
 */
export function guideFiles(root) {
  const folder = join(root, 'docs/guides');
  const names = readdirSync(folder).filter((name) => name.endsWith('.md'));
  return names.sort().map((name) => join(folder, name));
}

/**
 * Sorts pages as the menu lists them.
 * @param {readonly string[]} files
 */
export function inMenuOrder(files) {
  const listed = Object.values(SECTIONS).flat();
  return files.toSorted((a, b) => listed.indexOf(slugOf(a)) - listed.indexOf(slugOf(b)));
}

import { existsSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';

/** The sections of the site's menu. A page that is named in none of them goes under `OTHERS`. */
const SECTIONS = {
  Start: ['getting-started', 'sanitizer', 'checked', 'recipes'],
  'Views and guards': ['borrowing', 'views', 'dtypes', 'kernels', 'from-numpy'],
  'Data in and out': ['array-likes', 'npy', 'interop'],
  'Threads and native code': [
    'waiting',
    'workers',
    'heaps',
    'moving-memory',
    'addons',
    'wasm-bindgen',
  ],
  'Where it runs': ['runtimes', 'platforms', 'backends'],
  'Errors and limits': ['errors', 'debugging', 'limits'],
  'For contributors': [
    'contributing',
    'architecture',
    'solver',
    'shared-ledger',
    'kernel-contract',
    'dtype-reference',
    'crate',
    'conformance',
    'benchmarks',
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
 * The path of every page of the manual and of the contributors' references.
 * @param {string} root The top of a checkout.
 */
export function guideFiles(root) {
  const folders = ['docs/guides', 'docs/reference'].map((folder) => join(root, folder));
  return folders.filter(existsSync).flatMap((folder) => {
    const names = readdirSync(folder).filter((name) => name.endsWith('.md'));
    return names.sort().map((name) => join(folder, name));
  });
}

/**
 * Sorts pages as the menu lists them.
 * @param {readonly string[]} files
 */
export function inMenuOrder(files) {
  const listed = Object.values(SECTIONS).flat();
  return files.toSorted((a, b) => listed.indexOf(slugOf(a)) - listed.indexOf(slugOf(b)));
}

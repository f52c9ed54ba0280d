import { posix } from 'node:path';
import { isSource, ownerOf, readersOf } from './affected.mjs';

/** @typedef {import('./affected.mjs').Project} Project */

/** Tests that start a browser, a compiler or an installer, or that run long by design. */
const SLOW =
  /^(packaging|docs)\/test\/|(^|[/-])(browser|stress|faults|crate|declarations|runtimes|worklet|loading|programs)[\w-]*\.test(-d)?\.\w+$/;

/** Core's tests that take seconds, by their folder. They run when the source folder of that name changes. */
const LONG = {
  dtype: /codec|exchange/,
  heap: /own/,
  kernels: /direct/,
  ledger: /growth|index/,
  npy: /fuzz|npz|numpy/,
  threads: /workers|hand-over|mirror/,
};

/**
 * Whether a test is a long one of a folder of core that has not changed.
 * @param {string} test
 * @param {readonly string[]} changed
 */
function isLongElsewhere(test, changed) {
  return Object.entries(LONG).some(
    ([folder, names]) =>
      test.startsWith(`packages/core/test/${folder}/`) &&
      names.test(posix.basename(test)) &&
      !changed.some((file) => file.startsWith(`packages/core/src/${folder}/`)),
  );
}

/** What is run of a slow folder when one of its sources has changed: the samples in the guides. */
const FOR_SOURCES = [
  { files: /^docs\/(guides|reference)\/|^README\.md$/, test: 'docs/test/samples.test.ts' },
];

/** The main test of the backends. It lies outside them, and has a group of tests for each. */
export const CONFORMANCE = 'conformance/test/backends.test.ts';
const BACKENDS = ['ts', 'wasm', 'napi'];

/**
 * The backends that a change calls for the conformance suite on.
 * @param {readonly string[]} changed
 * @param {readonly Project[]} projects
 */
export function backendsToCheck(changed, projects) {
  const folders = changed
    .filter((file) => isSource(file) || file === CONFORMANCE)
    .flatMap((file) => readersOf(file, projects).map(({ folder }) => folder));
  if (folders.includes('conformance') || folders.includes('packages/contract')) return BACKENDS;
  return BACKENDS.filter((name) => folders.includes(`backends/${name}`));
}

/**
 * Chooses the test files of the projects that a change touches. A slow file is chosen only if it has
 * changed itself.
 * @param {readonly string[]} tests Every test file of the affected projects.
 * @param {readonly string[]} changed
 * @param {readonly Project[]} projects
 * @returns {string[]}
 */
export function chooseTests(tests, changed, projects) {
  const sources = changed.filter((file) => !tests.includes(file) && !file.endsWith('.md'));
  const touched = sources.flatMap((file) => readersOf(file, projects));
  return tests.filter((test) => {
    if (changed.includes(test)) return true;
    const rule = FOR_SOURCES.find((each) => each.test === test);
    if (rule) return changed.some((file) => rule.files.test(file));
    if (test === CONFORMANCE) return backendsToCheck(changed, projects).length > 0;
    if (SLOW.test(test) || isLongElsewhere(test, changed)) return false;
    return touched.some((project) => project === ownerOf(test, projects));
  });
}

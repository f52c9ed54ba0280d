import { isSource, ownerOf, readersOf } from './affected.mjs';

/** @typedef {import('./affected.mjs').Project} Project */

/** Tests that start a browser, a compiler or an installer, or that run long by design. */
const SLOW =
  /^(packaging|docs)\/test\/|(^|[/-])(browser|stress|faults|crate|declarations|runtimes|worklet|loading|programs)[\w-]*\.test(-d)?\.\w+$/;

/** What is run of a slow folder when one of its sources has changed: the samples in the guides. */
const FOR_SOURCES = [{ files: /^docs\/guides\/|^README\.md$/, test: 'docs/test/samples.test.ts' }];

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
    return !SLOW.test(test) && touched.some((project) => project === ownerOf(test, projects));
  });
}

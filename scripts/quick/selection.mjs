import { ownerOf, readersOf } from './affected.mjs';

/** @typedef {import('./affected.mjs').Project} Project */

/** Tests that start a browser, a compiler or an installer, or that run long by design. */
const SLOW =
  /^(packaging|docs)\/test\/|(^|[/-])(browser|stress|faults|crate|declarations|runtimes|worklet)[\w-]*\.test(-d)?\.\w+$/;

/** What is run of a slow folder when one of its sources has changed: the samples in the guides. */
const FOR_SOURCES = [{ files: /^docs\/guides\/|^README\.md$/, test: 'docs/test/samples.test.ts' }];

/** The tests of these cover the packages that they depend on. */
const COVER_DEPENDENCIES = ['packages/core', 'conformance'];

/**
 * Chooses the test files for a change. A slow one is chosen only if it has changed itself.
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
    if (SLOW.test(test) || sources.length === 0) return false;
    const owner = ownerOf(test, projects);
    return owner && (touched.includes(owner) || COVER_DEPENDENCIES.includes(owner.folder));
  });
}

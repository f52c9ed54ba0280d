import { expect, test } from 'vitest';
import { affectedProjects, testFiles, workspaceProjects } from '../quick/affected.mjs';
import { backendsToCheck, chooseTests } from '../quick/selection.mjs';

const projects = workspaceProjects();
const folders = (...files) => affectedProjects(files, projects).map(({ folder }) => folder);
const chosen = (...files) =>
  chooseTests(testFiles(affectedProjects(files, projects), projects), files, projects);

test('a change to the engine reaches its bindings and what depends on them, and not the ts backend', () => {
  const affected = folders('backends/engine/src/lib.rs');
  expect(affected).toEqual(
    expect.arrayContaining(['backends/napi', 'backends/wasm', 'packages/core', 'conformance']),
  );
  expect(affected).not.toContain('backends/ts');
  expect(backendsToCheck(['backends/engine/src/lib.rs'], projects)).toEqual(['wasm', 'napi']);
  expect(chosen('backends/engine/src/lib.rs')).toEqual(
    expect.arrayContaining([
      'backends/wasm/test/load.test.ts',
      'conformance/test/backends.test.ts',
    ]),
  );
});

test('a file belongs to the innermost project', () => {
  expect(folders('docs/examples/demo/src/main.ts')).toEqual(['docs/examples/demo']);
});

test('a changed test runs alone, even a slow one', () => {
  const stress = 'packages/core/test/threads/stress.test.ts';
  expect(folders(stress)).toEqual(['packages/core']);
  expect(chosen(stress)).toEqual([stress]);
});

test("a change to core runs core's tests, less the slow ones", () => {
  const tests = chosen('packages/core/src/view/view.ts');
  expect(tests).toContain('packages/core/test/borrow/guard.test.ts');
  expect(tests.filter((file) => /^packaging|stress|browser/.test(file))).toEqual([]);
});

test("a folder's long tests run only when that folder changes", () => {
  const long = 'packages/core/test/ledger/index.test.ts';
  expect(chosen('packages/core/src/ledger/protocol.ts')).toContain(long);
  expect(chosen('packages/core/src/view/view.ts')).not.toContain(long);
});

test.each(['docs/guides/views.md', 'README.md'])('a change to %s runs the samples', (page) => {
  expect(chosen(page)).toEqual(['docs/test/samples.test.ts']);
});

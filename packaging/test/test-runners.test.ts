import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { transformSync } from 'esbuild';
import { describe, expect, inject, test } from 'vitest';
import { ROOT } from '../../scripts/lib/paths.mjs';
import { UNAFFECTED } from './programs/fake-clock.mjs';
import { allWorksOn, FAKE_CLOCK, installTogether, projectWith } from './support/hosts.js';
import { node } from './support/process.js';

const JEST = {
  29: installTogether('jest@29.7.0', 'jest-environment-jsdom@29.7.0'),
  30: installTogether('jest@30.5.2', 'jest-environment-jsdom@30.5.2'),
};
const VITEST = installTogether('vitest@4.1.12', 'jsdom@26.1.0');
const SINON = installTogether('sinon@22.1.0');

const addons = join(ROOT, 'docs/examples/addon/generated');
const ADDON = join(
  addons,
  readdirSync(addons).find((name) => name.endsWith('.node')),
);
const HELPERS = {
  'few-globals.js': readFileSync(join(inject('app'), 'few-globals.mjs'), 'utf8'),
  'fake-clock.js': readFileSync(FAKE_CLOCK, 'utf8'),
  'example.node': readFileSync(ADDON),
};
const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([name, value]) => [name, change(value, name)]));

/**
 * The test files of a user's project, by name. `runner` is `jest` or `vi`, and `native` is an
 * expression for a `require` that loads addons.
 */
function testFiles(runner, native) {
  const underClock = (early, options = '') => `
    import { UNAFFECTED, underFakeClock } from './fake-clock.js';
    const load = (entry) => ({
      '': () => import('@arrayborrow/core'),
      '/napi': () => import('@arrayborrow/core/napi'),
      '/wasm': () => import('@arrayborrow/core/wasm'),
      '/ts': () => import('@arrayborrow/core/ts'),
    })[entry]();
    const clock = {
      install: () => ${runner}.useFakeTimers(${options}),
      uninstall: () => ${runner}.useRealTimers(),
      runAll: () => ${runner}.runAllTimers(),
      count: () => ${runner}.getTimerCount(),
    };
    test('fake timers', async () => {
      expect(await underFakeClock(clock, load, ${early})).toEqual(UNAFFECTED);
    }, 600000);`;
  return {
    early: underClock(true),
    late: underClock(false),
    ...(runner === 'jest' && { legacy: underClock(true, '{ legacyFakeTimers: true }') }),
    host: `
      import { add, addAssign, array, liveBorrows, zeros } from '@arrayborrow/core';
      import { useHost } from './few-globals.js';
      test('code that is first needed after a reset', () => {
        ${runner}.resetModules();
        const x = zeros([2]);
        const guard = x.readwrite();
        expect(() => add(x, 1)).toThrow(/held/);
        addAssign(guard, array([1, 2]));
        guard.release();
        expect([[...x.values()], liveBorrows(x)]).toEqual([[1, 2], []]);
      });
      test('everything', async () => {
        expect(await useHost()).toEqual(${JSON.stringify(allWorksOn('napi'))});
      }, 600000);`,
    addon: `
      import { BorrowConflictError, view } from '@arrayborrow/core';
      test("an addon sees the test's borrows", () => {
        const { axpy } = ${native}('./example.node');
        const [x, y] = [Float64Array.of(1, 2), Float64Array.of(10, 20)];
        const guard = view(y).readonly();
        expect(() => axpy(2, x, y)).toThrow(BorrowConflictError);
        guard.release();
        axpy(2, x, y);
        expect([...y]).toEqual([12, 24]);
      });`,
  };
}

/** Each file once for each environment, which a comment chooses. */
function inEnvironments(files, tag) {
  const pairs = ['node', 'jsdom'].flatMap((environment) =>
    Object.entries(files).map(([name, text]) => [
      `${name}.${environment}.test.js`,
      `/** ${tag} ${environment} */\n${text}`,
    ]),
  );
  return Object.fromEntries(pairs);
}

/** Runs a runner that reports in JSON, and fails unless so many tests ran and all passed. */
async function expectPasses(count, args, project) {
  const { stdout } = await node(args, project);
  expect(JSON.parse(stdout)).toMatchObject({ numTotalTests: count, numPassedTests: count });
}

describe.concurrent.each(Object.entries(JEST))('Jest %s with no configuration', (_, modules) => {
  const toCommonJs = (text) =>
    typeof text === 'string'
      ? transformSync(text, { format: 'cjs', supported: { 'dynamic-import': false } }).code
      : text;
  const files = inEnvironments(
    mapValues(testFiles('jest', 'require'), toCommonJs),
    '@jest-environment',
  );
  const project = projectWith({ ...mapValues(HELPERS, toCommonJs), ...files });
  const jest = [join(modules, 'jest/bin/jest.js'), '--runInBand', '--json'];

  test('runs on napi in node and jsdom, with fake timers and an addon', async () => {
    await expectPasses(12, jest, project);
  });

  test("shows an addon the test's borrows when core is also loaded outside the sandbox", async () => {
    await expectPasses(2, ['--require=@arrayborrow/core', ...jest, 'addon'], project);
  });
});

test.concurrent.each(['forks', 'vmThreads'])(
  'Vitest with %s runs on napi in node and jsdom, with fake timers and an addon',
  async (pool) => {
    const native = `process.getBuiltinModule('module').createRequire(import.meta.url)`;
    // In two pieces, or this file would be run in that environment too.
    const files = inEnvironments(testFiles('vi', native), ['@vitest', 'environment'].join('-'));
    const flags = ['--globals', `--pool=${pool}`, '--maxWorkers=1', '--reporter=json'];
    const project = projectWith({ ...HELPERS, ...files });
    await expectPasses(10, [join(VITEST, 'vitest/vitest.mjs'), 'run', ...flags], project);
  },
);

describe.concurrent.each([
  [
    'node:test',
    `import { mock } from 'node:test';
    const clock = {
      install: () => mock.timers.enable(),
      uninstall: () => mock.timers.reset(),
      runAll: () => mock.timers.runAll(),
      // It does not tell, but running the timers moves its clock to the last of them.
      count: () => (mock.timers.runAll(), Date.now()),
    };`,
  ],
  [
    'Sinon',
    `import { createRequire } from 'node:module';
    const sinon = createRequire(${JSON.stringify(join(SINON, 'any.js'))})('sinon');
    const clock = {
      install: () => sinon.useFakeTimers(),
      uninstall: () => sinon.clock.restore(),
      runAll: () => sinon.clock.runAll(),
      count: () => sinon.clock.countTimers(),
    };`,
  ],
])('the fake timers of %s change nothing', (_, clock) => {
  test.each([true, false])('when installed before core loads: %s', async (early) => {
    const project = projectWith({
      'main.mjs': `${clock}
        import { underFakeClock } from '${pathToFileURL(FAKE_CLOCK)}';
        const load = (entry) => import('@arrayborrow/core' + entry);
        console.log(JSON.stringify(await underFakeClock(clock, load, ${early})));`,
    });
    expect(JSON.parse((await node(['main.mjs'], project)).stdout)).toEqual(UNAFFECTED);
  });
});

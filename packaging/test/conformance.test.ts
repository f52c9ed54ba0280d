import { describe, expect, inject, test } from 'vitest';
import { ISOLATED, visitFolder } from './support/browser.js';
import { bundle } from './support/bundle.js';
import { RUNTIMES, runOn } from './support/runtimes.js';

function expectPass(report, backend) {
  expect(report).toMatchObject({ backend, failed: 0 });
  expect(report.passed).toBeGreaterThan(0);
}

describe.concurrent('the conformance suite passes', () => {
  // The conformance package's own tests run the suite on the Node that runs these.
  const others = RUNTIMES.filter(
    (name) => name !== `Node ${Number.parseInt(process.versions.node, 10)}`,
  );
  const pairs = others.flatMap((runtime) => ['napi', 'wasm', 'ts'].map((name) => [runtime, name]));
  test.each(pairs)('on %s with %s', async (runtime, backend) => {
    expectPass(await runOn(runtime, ['conformance.mjs', backend], inject('app')), backend);
  });

  test.each(['wasm', 'ts'])('in a bare context with %s', async (backend) => {
    // The suite clones handles, and fast-check reads the timers as it loads.
    const banner = { js: 'const { structuredClone, setTimeout, clearTimeout } = lent;' };
    const program = `import { runSuite } from './suite.mjs';
      globalThis.outcome = runSuite('${backend}');`;
    const { file } = await bundle(program, { format: 'iife', banner });
    expectPass(await runOn('Node 24', ['bare-context.mjs', file], inject('app')), backend);
  });

  test.each(['wasm', 'ts'])('on Chromium with %s', async (backend) => {
    const { folder } = await bundle(`
      import { runSuite } from './suite.mjs';
      globalThis.outcome = await runSuite('${backend}');`);
    expectPass((await visitFolder(folder, ISOLATED)).outcome, backend);
  });
});

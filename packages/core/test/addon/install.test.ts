import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { expect, test } from 'vitest';

const PACKAGE = fileURLToPath(new URL('../..', import.meta.url));
const ENTRIES = Object.keys(JSON.parse(readFileSync(`${PACKAGE}/package.json`, 'utf8')).exports)
  // A production bundle must be able to drop all of /dev.
  .filter((path) => !path.endsWith('.json') && path !== './dev')
  .map((path) => `@arrayborrow/core${path.slice(1)}`);
const INTERFACE = "globalThis[Symbol.for('arrayborrow.addon')]";

function outputOf(input: string) {
  const options = { cwd: PACKAGE, input, encoding: 'utf8' } as const;
  return execFileSync(process.execPath, ['--input-type=module'], options).trim();
}

async function bundle(contents: string, platform: 'node' | 'browser') {
  const stdin = { contents, resolveDir: PACKAGE };
  const options = { bundle: true, format: 'esm', write: false, logLevel: 'error' } as const;
  const result = await build({ ...options, stdin, platform });
  return result.outputFiles[0].text;
}

test.each(ENTRIES)('importing %s installs the interface for addons', (entry) => {
  expect(outputOf(`import '${entry}'; console.log(${INTERFACE}.version)`)).toBe('1');
});

test('a bare import survives bundling for Node', async () => {
  const code = await bundle(
    `import '@arrayborrow/core'; console.log(${INTERFACE}.version)`,
    'node',
  );
  expect(outputOf(code)).toBe('1');
});

test('a browser bundle has none of it', async () => {
  const code = await bundle("export * from '@arrayborrow/core'", 'browser');
  expect(code).toContain('arrayborrow.ledger');
  expect(code).not.toContain('arrayborrow.addon');
});

test.each([
  [0, '1'],
  [2, '2'],
])('with version %i there already, version %s is left', (version, left) => {
  const program = `
    ${INTERFACE} = { version: ${version} };
    await import('@arrayborrow/core');
    console.log(${INTERFACE}.version);`;
  expect(outputOf(program)).toBe(left);
});

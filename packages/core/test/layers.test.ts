import { spawnSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { binOf, ROOT } from '../../../scripts/lib/paths.mjs';
import { scratchFolder } from '../../../scripts/lib/scratch.mjs';

function cruise(cwd: string) {
  const command = binOf('packages/core', 'dependency-cruiser', 'depcruise');
  const config = join(ROOT, 'packages/core/.dependency-cruiser.cjs');
  return spawnSync(process.execPath, [command, '--config', config, 'src'], {
    cwd,
    encoding: 'utf8',
  });
}

test('imports between the folders of core run one way', () => {
  const { status, stdout } = cruise(join(ROOT, 'packages/core'));
  expect(stdout).toContain('no dependency violations');
  expect(status).toBe(0);
});

test('the rules refuse a type from above, an import from beside, and a folder in no layer', () => {
  const folder = scratchFolder();
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [file, text] of Object.entries({
    'view/a.ts': 'export type A = 1;',
    'base/b.ts': "import type { A } from '../view/a.js'; export const b: A = 1;",
    'kernels/c.ts': "export { b } from '../base/b.js';",
    'threads/d.ts': "export { b } from '../kernels/c.js';",
    'stray/e.ts': "export { b } from '../base/b.js';",
  })) {
    mkdirSync(dirname(join(folder, 'src', file)), { recursive: true });
    writeFileSync(join(folder, 'src', file), text);
  }
  const broken = cruise(folder).stdout.match(/(?<=error )[\w-]+(?=:)/g);
  expect(broken.sort()).toEqual(['in-no-layer', 'layer-base', 'layer-threads']);
});

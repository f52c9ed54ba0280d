import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { expect } from 'vitest';
import { readText } from '../../../scripts/lib/paths.mjs';
import { node } from './process.js';

/** The first program of a page, and what the page says that it prints. */
export function exampleIn(page) {
  const [, source, output] = /```ts\n(.+?)```\s+```text\n(.+?)```/s.exec(readText(page));
  return { source, output };
}

/** Runs the README's example through `import` and `require`, and gives `backendInfo()` of each. */
export async function runReadme(project, env = {}, name = '@arrayborrow/core') {
  const { source, output } = exampleIn('README.md');
  const program = `${source}
    import { backendInfo } from '@arrayborrow/core';
    console.error(JSON.stringify(backendInfo()));`.replaceAll('@arrayborrow/core', name);
  const infos = [];
  for (const [format, file] of Object.entries({ esm: 'readme.mjs', cjs: 'readme.cjs' })) {
    const { code } = transformSync(program, { loader: 'ts', target: 'node20', format });
    writeFileSync(join(project, file), code);
    const { stdout, stderr } = await node([file], project, env);
    expect(stdout).toBe(output);
    infos.push(JSON.parse(stderr));
  }
  expect(infos[1]).toEqual(infos[0]);
  return infos[0];
}

/** What `apps/tour.mjs` gives on a backend, having passed over some others. */
export function tourOn(name, skipped = {}) {
  const reasons = Object.entries(skipped).map(([name, text]) => ({
    name,
    reason: expect.stringContaining(text),
  }));
  const borrows = { refused: true, held: 2, left: 0, red: 7 };
  return { backend: { name, skipped: reasons }, borrows, total: 20 };
}

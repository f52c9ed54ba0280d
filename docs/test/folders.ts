import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll } from 'vitest';

/** A folder that lasts for a test file. It is within this package, whose dependencies it can import. */
export function scratchFolder(): string {
  const parent = join(import.meta.dirname, '../out');
  mkdirSync(parent, { recursive: true });
  const folder = mkdtempSync(join(parent, 'test-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

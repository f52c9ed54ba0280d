import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Runs `reused-buffer.js` under the sanitizer, and gives what it wrote and what was reported. */
export function writeUnderSanitizer(): { written: string; report: string } {
  const folder = mkdtempSync(join(tmpdir(), 'arrayborrow-demo-'));
  try {
    const args = ['--import', '@arrayborrow/sanitize', 'reused-buffer.js', join(folder, 'digits')];
    const options = { cwd: import.meta.dirname, encoding: 'utf8' } as const;
    const { stdout, stderr } = spawnSync(process.execPath, args, options);
    // Node's own frames and the long paths would bury the point.
    const report = stderr
      .replace(/^.*[ (]node:.*\n/gm, '')
      .replace(/\S*[\\/](?=reused-buffer\.js)/g, '');
    return { written: stdout.trim(), report: report.trim() };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

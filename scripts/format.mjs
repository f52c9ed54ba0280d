// `npm run format`: applies Biome's formatting and safe fixes, and rustfmt.
import { ROOT } from './lib/paths.mjs';
import { main, run } from './lib/process.mjs';
import { installDependencies } from './lib/workspace.mjs';
import { pnpm } from './tools/pnpm.mjs';
import { requireRustLinters, whyNoRust } from './tools/rust.mjs';

main(import.meta.url, () => {
  installDependencies();
  if (!whyNoRust()) {
    requireRustLinters();
    run('cargo', ['fmt', '--all'], { cwd: ROOT });
  }
  pnpm(['exec', 'biome', 'check', '--write']);
});

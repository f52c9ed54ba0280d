import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { envWithPnpm, pnpm } from '../tools/pnpm.mjs';
import { binOf, ROOT } from './paths.mjs';

/** Installs the workspace's dependencies as the lock file has them, without asking anything. */
export function installDependencies() {
  pnpm([
    'install',
    '--frozen-lockfile',
    '--prod=false',
    '--reporter=append-only',
    '--loglevel=warn',
    '--config.confirm-modules-purge=false',
    '--config.update-notifier=false',
  ]);
}

/**
 * Runs targets through nx, showing their output as it comes.
 * @param {readonly string[]} targets
 * @param {readonly string[]} [flags] More arguments for `nx run-many`.
 * @param {{ quiet?: boolean }} [options] With `quiet`, the output is only returned.
 * @returns {Promise<{ ok: boolean, output: string }>}
 */
export async function runTargets(targets, flags = [], { quiet = false } = {}) {
  const args = ['run-many', `--targets=${targets.join(',')}`, '--output-style=static', ...flags];
  const child = spawn(process.execPath, [binOf('.', 'nx', 'nx'), ...args], {
    cwd: ROOT,
    env: {
      ...envWithPnpm(),
      // nx.json says the same, but the environment would overrule it.
      NX_DAEMON: 'false',
      NX_NO_CLOUD: 'true',
      NX_TUI: 'false',
      // nx would force colour on, in the programs whose output the tests read too.
      FORCE_COLOR: '0',
    },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text) => {
      output += text;
      if (!quiet) process.stdout.write(text);
    });
  }
  const [status] = await once(child, 'close');
  return { ok: status === 0, output };
}

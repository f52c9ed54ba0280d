import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { envWithPnpm, pnpmProgram } from '../tools/pnpm.mjs';
import { binOf, ROOT } from './paths.mjs';
import { runQuietly, ScriptError, say } from './process.mjs';

/** Installs the workspace's dependencies as the lock file has them, without asking anything. */
export function installDependencies() {
  say('checking the dependencies');
  const args = [
    'install',
    '--frozen-lockfile',
    '--prod=false',
    '--reporter=append-only',
    '--loglevel=warn',
    '--config.confirm-modules-purge=false',
    '--config.update-notifier=false',
  ];
  runQuietly(process.execPath, [pnpmProgram(), ...args], { cwd: ROOT, env: envWithPnpm() });
}

/**
 * Runs targets through nx.
 * @param {readonly string[]} targets
 * @param {readonly string[]} flags More arguments for `nx run-many`.
 * @param {(line: string) => void} show Is given each line of the output as it comes.
 * @returns {Promise<{ ok: boolean, output: string }>}
 */
async function nx(targets, flags, show) {
  const args = ['run-many', `--targets=${targets.join(',')}`, ...flags];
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
  for (const input of [child.stdout, child.stderr]) {
    createInterface({ input }).on('line', (line) => {
      output += `${line}\n`;
      show(line);
    });
  }
  const [status] = await once(child, 'close');
  return { ok: status === 0, output };
}

/**
 * Runs targets, and shows the output of each task when it ends.
 * @param {readonly string[]} targets
 * @param {readonly string[]} flags More arguments for `nx run-many`.
 */
export function runTargets(targets, flags) {
  return nx(targets, ['--output-style=static', ...flags], console.log);
}

/**
 * Runs targets with one line for each task that starts. If one fails, the error has the whole log.
 * With `--verbose` among the flags, the log is shown as it comes.
 * @param {readonly string[]} targets
 * @param {readonly string[]} flags More arguments for `nx run-many`.
 */
export async function runTargetsQuietly(targets, flags) {
  const verbose = flags.includes('--verbose');
  const { ok, output } = await nx(targets, ['--output-style=stream', ...flags], (line) => {
    // A task whose result is reused has a note after its name.
    const [, project, target] = /^> nx run (\S+):(\w+)$/.exec(line) ?? [];
    if (verbose) console.error(line);
    else if (project) say(`${target} ${project}`);
  });
  if (!ok) throw new ScriptError(`${verbose ? '' : output}\nA task failed: see the log above.`);
}

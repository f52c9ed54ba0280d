// `npm run test:quick`: lints, and then builds, type-checks and tests what a change affects.
import { existsSync, statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join, posix, relative, resolve, sep } from 'node:path';
import { countRun, summarise } from './lib/counts.mjs';
import { readArguments } from './lib/options.mjs';
import { binOf, ROOT } from './lib/paths.mjs';
import { main, runQuietly, ScriptError, say } from './lib/process.mjs';
import { installTestTools } from './lib/test-tools.mjs';
import { runTargetsQuietly } from './lib/workspace.mjs';
import {
  affectedProjects,
  changedFiles,
  ownerOf,
  testFiles,
  workspaceProjects,
} from './quick/affected.mjs';
import { backendsToCheck, CONFORMANCE, chooseTests } from './quick/selection.mjs';

const USAGE = `npm run test:quick -- [FILE ...] [OPTION ...]

  FILE           Takes these files as the change. Otherwise it is all that differs from the base.
  --base=COMMIT  The default is main. For the last commit, give HEAD~.
  --list         Lists the test files that would run.`;

/**
 * npm has moved to the top of the checkout, but a path was typed where it was started.
 * @param {string} typed
 */
function fromTop(typed) {
  const path = resolve(process.env.INIT_CWD ?? '.', typed);
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) {
    throw new ScriptError(`There is no file ${typed}.`);
  }
  return relative(ROOT, path).replaceAll(sep, '/');
}

/**
 * The manifest of the crate that holds a file.
 * @param {string} file
 * @returns {string}
 */
function crateOf(file) {
  const manifest = posix.join(posix.dirname(file), 'Cargo.toml');
  return existsSync(join(ROOT, manifest)) ? manifest : crateOf(posix.dirname(file));
}

/**
 * Lints and tests one crate.
 * @param {string} manifest
 */
function checkCrate(manifest) {
  /** @param {string} command @param {...string} args */
  const cargo = (command, ...args) =>
    runQuietly('cargo', [command, `--manifest-path=${manifest}`, ...args], { cwd: ROOT });
  say(`lint and test the crate in ${posix.dirname(manifest)}`);
  cargo('fmt', '--check');
  cargo('clippy', '--locked', '--all-targets', '--', '-D', 'warnings');
  return cargo('test', '--locked');
}

/**
 * @param {import('./quick/affected.mjs').Project} project
 * @param {readonly string[]} tests
 * @param {readonly string[]} flags
 */
function runVitest({ name, folder }, tests, flags) {
  say(`test ${name} (${tests.length} of its files)`);
  const files = tests.map((test) => join(ROOT, test));
  const typed = tests.some((test) => test.endsWith('-d.ts')) ? ['--typecheck'] : [];
  const args = ['run', ...typed, ...flags, `--maxWorkers=${availableParallelism()}`, ...files];
  const options = { cwd: join(ROOT, folder), env: { ...process.env, NO_COLOR: '1' } };
  return runQuietly(process.execPath, [binOf('.', 'vitest', 'vitest'), ...args], options);
}

main(import.meta.url, async () => {
  const { values, positionals } = readArguments(USAGE, {
    base: { type: 'string', default: 'main' },
    list: { type: 'boolean' },
  });
  const changed = positionals.length > 0 ? positionals.map(fromTop) : changedFiles(values.base);
  if (changed.length === 0) return say(`nothing differs from ${values.base}. Try --base=HEAD~`);
  const projects = workspaceProjects();
  const affected = affectedProjects(changed, projects);
  const tests = chooseTests(testFiles(affected, projects), changed, projects);
  if (values.list) return console.log(tests.join('\n'));

  installTestTools({ browser: false });
  say('lint with Biome');
  const biome = binOf('.', '@biomejs/biome', 'biome');
  runQuietly(process.execPath, [biome, 'ci', '--error-on-warnings'], { cwd: ROOT });
  if (affected.length > 0) {
    const names = affected.map(({ name }) => name);
    await runTargetsQuietly(['build', 'typecheck'], [`--projects=${names}`]);
  }
  const counts = new Map();
  // The benchmarks' peer is outside the Cargo workspace, and builds only against a Python.
  const rust = changed.filter((file) => file.endsWith('.rs') && !file.startsWith('benchmarks/'));
  for (const manifest of new Set(rust.map(crateOf))) {
    counts.set(manifest, countRun(checkCrate(manifest)));
  }
  for (const project of affected) {
    const own = tests.filter((test) => ownerOf(test, projects) === project);
    const narrow = own.length === 1 && own[0] === CONFORMANCE;
    const groups = `--testNamePattern=^(${backendsToCheck(changed, projects).join('|')}) `;
    if (own.length > 0) {
      counts.set(project.name, countRun(runVitest(project, own, narrow ? [groups] : [])));
    }
  }
  console.log(summarise(counts));
});

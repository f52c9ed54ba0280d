// nx cannot tell what a change affects here: the tests' inputs are all files, so it would name every project.
import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { ROOT, readText } from '../lib/paths.mjs';
import { probe, ScriptError } from '../lib/process.mjs';

/**
 * @typedef {object} Project
 * @property {string} name
 * @property {string} folder From the top of the checkout.
 * @property {string[]} needs The names of the packages that it depends on.
 */

/** Files outside a project's folder that it reads. */
const ALSO_READ_BY = [
  { files: /^(backends\/engine\/(src|Cargo)|Cargo)/, folders: /^backends\/(napi|wasm)$/ },
  { files: /^Cargo/, folders: /^packages\/addon$/ },
  { files: /^README\.md$/, folders: /^docs$/ },
  { files: /^(tsconfig\.base\.json|scripts\/build-|scripts\/lib\/declarations)/, folders: /./ },
];

/**
 * The paths that a Git command lists.
 * @param {string} command
 * @param {...string} args
 */
function gitFiles(command, ...args) {
  const listed = probe('git', [command, '-z', ...args], { cwd: ROOT });
  if (listed === undefined) throw new ScriptError(`\`git ${command} ${args.join(' ')}\` failed.`);
  return listed.split('\0').filter(Boolean);
}

/**
 * The files that have changed since this branch left `base`, committed or not.
 * @param {string} base
 */
export function changedFiles(base) {
  const fork = probe('git', ['merge-base', base, 'HEAD'], { cwd: ROOT });
  if (!fork) throw new ScriptError(`There is no commit ${base}. Name one with --base=COMMIT.`);
  return [
    ...gitFiles('diff', '--name-only', '--no-renames', fork),
    ...gitFiles('ls-files', '--others', '--exclude-standard'),
  ];
}

/**
 * The files of the checkout that match, less those that Git ignores.
 * @param {...string} patterns
 */
function filesLike(...patterns) {
  const listed = gitFiles('ls-files', '--cached', '--others', '--exclude-standard', ...patterns);
  return listed.filter((file) => existsSync(join(ROOT, file)));
}

/** @returns {Project[]} */
export function workspaceProjects() {
  return filesLike('*/package.json', '*/project.json')
    .filter((file) => !file.includes('/test/'))
    .map((file) => {
      const { name, dependencies, devDependencies } = JSON.parse(readText(file));
      const needs = Object.keys({ ...dependencies, ...devDependencies });
      return { name, folder: posix.dirname(file), needs };
    })
    .filter(({ name }) => name);
}

/**
 * The innermost project that holds a file.
 * @param {string} file
 * @param {readonly Project[]} projects
 * @returns {Project | undefined}
 */
export function ownerOf(file, projects) {
  return projects
    .filter(({ folder }) => file.startsWith(`${folder}/`))
    .sort((a, b) => b.folder.length - a.folder.length)[0];
}

/**
 * The projects that a file is part of: its owner, and any that read it from outside their folders.
 * @param {string} file
 * @param {readonly Project[]} projects
 */
export function readersOf(file, projects) {
  const owner = ownerOf(file, projects);
  const rules = ALSO_READ_BY.filter(({ files }) => files.test(file));
  return projects.filter(
    (project) => project === owner || rules.some(({ folders }) => folders.test(project.folder)),
  );
}

/**
 * Whether a file may go into a build, unlike a test or a page of text.
 * @param {string} file
 */
export function isSource(file) {
  return !/\/test\/|\.md$/.test(file);
}

/**
 * The projects that a changed file is part of, and those that depend on what is built from it.
 * @param {readonly string[]} files
 * @param {readonly Project[]} projects
 * @returns {Project[]}
 */
export function affectedProjects(files, projects) {
  const rebuilt = new Set(files.filter(isSource).flatMap((file) => readersOf(file, projects)));
  // A Set's loop also visits what is added during it.
  for (const { name } of rebuilt) {
    for (const project of projects) if (project.needs.includes(name)) rebuilt.add(project);
  }
  const touched = files.flatMap((file) => readersOf(file, projects));
  return projects.filter((project) => rebuilt.has(project) || touched.includes(project));
}

/**
 * The test files of some of the projects.
 * @param {readonly Project[]} some
 * @param {readonly Project[]} projects
 */
export function testFiles(some, projects) {
  return filesLike('*.test.ts', '*.test.mjs', '*.test-d.ts').filter((file) => {
    const owner = ownerOf(file, projects);
    return owner && some.includes(owner) && file.startsWith(`${owner.folder}/test/`);
  });
}

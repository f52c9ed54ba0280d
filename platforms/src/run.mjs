import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { AREAS } from '@arrayborrow/conformance';
import { summarise } from '../../scripts/lib/counts.mjs';
import { ROOT } from '../../scripts/lib/paths.mjs';
import { ScriptError, say } from '../../scripts/lib/process.mjs';
import { choose, PLATFORMS } from './table.mjs';

/** @typedef {import('./types.js').Result} Result */
/** @typedef {{ areas: readonly string[], backends: readonly string[], parts: readonly string[], reuse: boolean }} Plan */

/**
 * Runs one step and reports it. A step that throws counts as one failure, and the run goes on.
 * @param {string} title
 * @param {() => Promise<Result[]> | Result[]} step
 * @returns {Promise<Result[]>}
 */
async function report(title, step) {
  say(title);
  const start = Date.now();
  /** @type {Result[]} */
  let results;
  try {
    results = await step();
  } catch (error) {
    const { message, stack } = /** @type {Error} */ (error);
    results = [{ name: title, failure: error instanceof ScriptError ? message : String(stack) }];
  }
  const failed = results.filter(({ failure }) => failure !== undefined);
  for (const { name, failure } of failed) console.log(`FAILED ${name}\n${failure}\n`);
  const seconds = Math.round((Date.now() - start) / 1000);
  const outcome = `${results.length - failed.length} of ${results.length} passed`;
  console.log(`${title}: ${results.length > 0 ? outcome : 'done'} in ${seconds} s`);
  return results;
}

/**
 * @param {string} name
 * @param {Plan} plan
 * @returns {Promise<Result[]>}
 */
async function runPlatform(name, { areas, backends, parts, reuse }) {
  const platform = PLATFORMS[name];
  const folder = join(ROOT, 'out/platforms', name);
  mkdirSync(folder, { recursive: true });
  /** @type {[string, () => Promise<Result[]> | Result[]][]} */
  const steps = [];
  const results = await report(`${name}: set-up`, async () => {
    const session = await platform.open(folder, reuse);
    for (const backend of parts.includes('conformance') ? platform.backends : []) {
      if (!backends.includes(backend)) continue;
      steps.push([`conformance on ${backend}`, () => session.conformance(backend, areas)]);
    }
    if (parts.includes('host')) steps.push(...Object.entries(session.hostTests));
    return [];
  });
  for (const [title, step] of steps) results.push(...(await report(`${name}: ${title}`, step)));
  return results;
}

/**
 * Runs the tests on each platform in turn, and throws at the end if any failed.
 * @param {readonly string[]} names
 * @param {{ areas?: string, backends?: string, only?: string, reuse: boolean }} options
 */
export async function runPlatforms(names, { areas, backends, only, reuse }) {
  const plan = {
    areas: choose('area', areas?.split(','), AREAS),
    backends: choose('backend', backends?.split(','), ['napi', 'wasm', 'ts']),
    parts: choose('part', only?.split(','), ['conformance', 'host']),
    reuse,
  };
  const counts = new Map();
  for (const name of names) {
    const results = await runPlatform(name, plan);
    const failed = results.filter(({ failure }) => failure !== undefined).length;
    counts.set(name, { passed: results.length - failed, failed, skipped: 0 });
  }
  console.log(`\n${summarise(counts)}`);
  const all = [...counts.values()];
  if (all.some(({ failed }) => failed > 0)) throw new ScriptError('FAILED: see above.');
  if (all.every(({ passed }) => passed === 0))
    throw new ScriptError('These options chose no test.');
}

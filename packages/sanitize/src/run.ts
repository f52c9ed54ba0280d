/** A run is the first sanitized process, with the workers and Node processes that descend from it. */
import { randomUUID } from 'node:crypto';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { getEnvironmentData, setEnvironmentData } from 'node:worker_threads';
import { parseSettings, type Settings } from './settings.js';

/** This thread's view of the run. */
export interface Run {
  readonly settings: Settings;
  /** The folder in which the run counts its reports. The first report makes it. */
  readonly folder: string;
  /** Whether this thread began the run, and so prints the counts when it exits. */
  readonly isFirst: boolean;
}

const KEY = 'ARRAYBORROW_SANITIZE_RUN';

/** Joins the run of the parent thread or process, or begins one. */
export function joinRun(): Run {
  // A worker may have been given an environment without our variables.
  const parent = getEnvironmentData(KEY) as Run | undefined;
  if (parent) return { ...parent, isFirst: false };
  const given = parseSettings(process.env.ARRAYBORROW_SANITIZE);
  const suppress = given.suppress.map((name) => (name.startsWith('..') ? resolve(name) : name));
  const settings = { ...given, suppress, log: given.log && resolve(given.log) };
  const inherited = process.env[KEY];
  const folder = inherited || resolve(join(tmpdir(), `arrayborrow-sanitize-${randomUUID()}`));
  const run = { settings, folder, isFirst: !inherited };
  process.env[KEY] = folder;
  setEnvironmentData(KEY, run);
  return run;
}

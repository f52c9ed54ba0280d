import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { join } from 'node:path';
import type { Count, Place } from './format.js';
import { append } from './output.js';

// Taken now, since tests replace these with mocks.
const { mkdirSync, readdirSync, readFileSync, rmSync } = fs;

/**
 * Counts how often each place is found, in all the threads and processes of a run.
 *
 * Test runners kill their workers and ignore their exit codes, so the counts go to a folder as they happen.
 * Each place has a file, which holds the place as JSON and one line end for each occurrence. Whoever
 * creates the file prints the report. Where nothing can be written, each thread counts for itself.
 */
export class Tally {
  readonly #folder: string;
  readonly #own = new Map<string, Count>();

  constructor(folder: string) {
    this.#folder = folder;
  }

  /** Whether this thread has found anything. */
  get hasOwn(): boolean {
    return this.#own.size > 0;
  }

  /** Counts an occurrence, and says whether it is the run's first with that key. */
  add(key: string, place: Place): boolean {
    const name = createHash('sha256').update(key).digest('hex');
    const before = this.#own.get(name)?.count ?? 0;
    this.#own.set(name, { ...place, count: before + 1 });
    const file = join(this.#folder, name);
    try {
      if (before === 0 && this.#create(file, place)) return true;
      append(file, '\n');
      return false;
    } catch {
      return before === 0;
    }
  }

  /** Gives the run's counts, highest first, and removes the folder. */
  close(): Count[] {
    const counts = new Map(this.#own);
    try {
      for (const name of readdirSync(this.#folder)) {
        const text = readFileSync(join(this.#folder, name), 'utf8');
        const json = text.trim();
        if (json) counts.set(name, { ...JSON.parse(json), count: text.length - json.length });
      }
      rmSync(this.#folder, { recursive: true, force: true });
    } catch {
      // There is no folder unless something was found.
    }
    return [...counts.values()].sort((a, b) => b.count - a.count || a.place.localeCompare(b.place));
  }

  #create(file: string, place: Place): boolean {
    mkdirSync(this.#folder, { recursive: true, mode: 0o700 });
    try {
      append(file, `${JSON.stringify(place)}\n`, 'ax');
      return true;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'EEXIST') return false;
      throw error;
    }
  }
}

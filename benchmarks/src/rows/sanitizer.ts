import { fork } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import type { Contender } from '../harness/contender.js';
import { judge, judgeAmount } from '../harness/judge.js';
import { race } from '../harness/race.js';
import type { Row } from '../harness/row.js';
import type { WorkName } from './sanitizer-probe.js';

const PROBE = fileURLToPath(new URL('sanitizer-probe.js', import.meta.url));
const SANITIZED = ['--import', import.meta.resolve('@arrayborrow/sanitize')];
const TARGET = { subject: 'sanitized', baseline: 'plain', limit: 2 };
/** Node's own streams and HTTP take some ten thousand calls to reach their full speed. */
const WARM_UP_MS = 3000;

/** The sanitizer cannot be turned off, so each contender is a process. */
function probe(
  name: string,
  work: WorkName,
  flags: string[],
): Contender & { end(): Promise<void> } {
  const child = fork(PROBE, [work], { execArgv: ['--expose-gc', ...flags] });
  const exited = once(child, 'exit').then(([code]) => {
    if (code !== 0) throw new Error(`The ${name} process exited with ${code}.`);
  });
  const ask = async (message: 'answer' | number): Promise<unknown> => {
    child.send(message);
    return (await Promise.race([once(child, 'message'), exited]))?.[0];
  };
  return {
    name,
    answer: async () => String(await ask('answer')),
    time: async (ms) => Number(await ask(ms)),
    end() {
      if (child.connected) child.disconnect();
      return exited;
    },
  };
}

function timeRow(work: WorkName, title: string): Row {
  return {
    id: `sanitizer/${work}`,
    title,
    async run(_field, pace) {
      const contenders = [probe('plain', work, []), probe('sanitized', work, SANITIZED)];
      try {
        for (const contender of contenders) await contender.time(WARM_UP_MS);
        // A turn must be long enough to hold its share of garbage collection.
        const times = await race(contenders, { ...pace, ms: 4 * pace.ms });
        return { times, findings: [judge(TARGET, times)] };
      } finally {
        await Promise.all(contenders.map((contender) => contender.end()));
      }
    },
  };
}

const memoryRow: Row = {
  id: 'sanitizer/memory',
  title: 'Heap growth over a million sanitized writes',
  async run() {
    const contender = probe('sanitized', 'memory', SANITIZED);
    const bytes = Number(await contender.answer().finally(contender.end));
    return { amounts: [judgeAmount('sanitized', bytes, 2 ** 20)] };
  },
};

export const sanitizerRows: Row[] = [
  timeRow('copy', 'Copy a cached file of 8 MiB through streams'),
  timeRow('echo', 'HTTP echo of 1 KiB, both ends'),
  timeRow('echo-large', 'HTTP echo of 1 MiB, both ends'),
  memoryRow,
];

import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { type Contender, entrant, orMissing } from '../harness/contender.js';
import { judge, type Target } from '../harness/judge.js';
import { race } from '../harness/race.js';
import { atMost, type Row } from '../harness/row.js';

const HERE = fileURLToPath(new URL('../..', import.meta.url));

/** The folder of the first release, which is built without the wasm and napi binaries. */
async function firstRelease(): Promise<string> {
  const script = new URL('../../../scripts/release/released.mjs', import.meta.url);
  const { RELEASED, releasedCore } = await import(script.href);
  return releasedCore(RELEASED[0]);
}

/** Imports core as `folder` resolves it and evaluates `use`, in a new process that times itself. */
function inNewProcess(name: string, folder: string, use: string): Contender {
  const program = `const start = process.hrtime.bigint();
    const core = await import('@arrayborrow/core');
    const answer = ${use};
    const time = process.hrtime.bigint() - start;
    console.log(answer + ' ' + time);`;
  const run = (): string[] =>
    execFileSync(process.execPath, ['--input-type=module', '--eval', program], { cwd: folder })
      .toString()
      .split(' ');
  return { name, answer: async () => run()[0], time: async () => Number(run()[1]) };
}

function startRow(id: string, title: string, use: string, targets: Target[]): Row {
  return {
    id: `start/${id}`,
    title,
    async run(_, pace) {
      const released = entrant('first release', await orMissing('', firstRelease), (folder, name) =>
        inNewProcess(name, folder, use),
      );
      const times = await race([inNewProcess('core', HERE, use), released], pace);
      return { times, findings: targets.map((target) => judge(target, times)) };
    },
  };
}

export const startRows: Row[] = [
  startRow('import', 'Importing core', 'typeof core.view', atMost(0.5, 'first release', 'core')),
  startRow(
    'first-borrow',
    'Importing core, and a first borrow',
    'core.borrow({ read: { x: new Uint8Array(4) } }, ({ x }) => x.size)',
    [],
  ),
  startRow('first-sum', 'Importing core, and a first sum', 'core.sum(core.arange(4))', []),
];

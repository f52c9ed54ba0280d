import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { Missing } from '../harness/contender.js';
import { judgeAmount } from '../harness/judge.js';
import type { Row } from '../harness/row.js';
import { BACKENDS, type BackendName } from '../peers/field.js';
import type { Question } from './memory-probe.js';

const PROBE = fileURLToPath(new URL('memory-probe.js', import.meta.url));

/** Each question gets a process of its own, whose heap and peak no other row has touched. */
function memoryRow(
  question: Question,
  title: string,
  limit: number,
  on: readonly BackendName[],
): Row {
  const ask = (backend: BackendName): number =>
    Number(execFileSync(process.execPath, ['--expose-gc', PROBE, question, backend]).toString());
  return {
    id: `memory/${question}`,
    title,
    run: async (field) => ({
      amounts: on.map((name) => {
        const api = field[name];
        return judgeAmount(name, api instanceof Missing ? api : ask(name), limit);
      }),
    }),
  };
}

// The ledger is the same on every backend.
export const memoryRows: Row[] = [
  memoryRow('live', 'Heap for each of 100,000 live borrows', 200, ['ts']),
  memoryRow('cycles', 'Heap growth over 10 million borrows', 2 ** 18, ['ts']),
  memoryRow('shared', 'Resident memory for each shared 16-byte buffer', 24 * 2 ** 10, ['ts']),
  memoryRow('dead', 'Extra peak memory over 20,000 dropped shared buffers', 2 ** 26, ['ts']),
  memoryRow('kernels', 'Extra peak memory of kernels, 2^24 against 2^20', 2 ** 22, BACKENDS),
];

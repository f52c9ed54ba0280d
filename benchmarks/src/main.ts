/** Runs the benchmarks. `npm run bench` builds everything, finds the peers, and then starts this. */
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { Missing } from './harness/contender.js';
import { Disagreement, type Pace } from './harness/race.js';
import { type Row, select } from './harness/row.js';
import { type Field, loadField } from './peers/field.js';
import { chart } from './report/chart.js';
import { headline } from './report/headline.js';
import { describeMachine, type Report, type Result } from './report/report.js';
import { fillPage, sections, tally } from './report/tables.js';
import { accessRows } from './rows/access.js';
import { accessKindRows } from './rows/access-kinds.js';
import { borrowRows } from './rows/borrows.js';
import { callRows } from './rows/calls.js';
import { crateRows } from './rows/crate.js';
import { growthRows } from './rows/growth.js';
import { heapRows } from './rows/heap.js';
import { kernelRows } from './rows/kernels.js';
import { memoryRows } from './rows/memory.js';
import { overlapRows } from './rows/overlaps.js';
import { sanitizerRows } from './rows/sanitizer.js';
import { sizeRows } from './rows/size.js';
import { startRows } from './rows/start.js';
import { useVariety } from './rows/variety.js';
import { viewRows } from './rows/views.js';

const ROWS = [
  ...borrowRows,
  ...callRows,
  ...viewRows,
  ...accessRows,
  ...accessKindRows,
  ...overlapRows,
  ...kernelRows,
  ...heapRows,
  ...crateRows,
  ...growthRows,
  ...memoryRows,
  ...sizeRows,
  ...sanitizerRows,
  ...startRows,
];
const OUT = new URL('../out/', import.meta.url);
const REFERENCE = new URL('../../docs/reference/', import.meta.url);
const README = new URL('../../README.md', import.meta.url);

function readCommandLine() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      list: { type: 'boolean' },
      quick: { type: 'boolean' },
      publish: { type: 'boolean' },
      python: { type: 'string' },
      'rust-numpy': { type: 'string' },
    },
  });
  if (values.publish && (values.quick || positionals.length > 0)) {
    throw new RangeError('--publish takes a whole run: leave out --quick and the rows.');
  }
  return { ...values, rows: select(ROWS, positionals) };
}

async function runRows(rows: readonly Row[], field: Field, pace: Pace): Promise<Result[]> {
  useVariety(field.auto);
  const results: Result[] = [];
  for (const [at, row] of rows.entries()) {
    process.stderr.write(`[${at + 1}/${rows.length}] ${row.id} ... `);
    const result = { id: row.id, title: row.title, ...(await row.run(field, pace)) };
    process.stderr.write(`${tally([result]) || 'done'}\n`);
    results.push(result);
  }
  return results;
}

function write(report: Report, publish: boolean): void {
  const parts = sections(report);
  const markdown = `${Object.values(parts).filter(Boolean).join('\n\n')}\n`;
  mkdirSync(OUT, { recursive: true });
  writeFileSync(new URL('results.json', OUT), `${JSON.stringify(report, null, 2)}\n`);
  writeFileSync(new URL('results.md', OUT), markdown);
  writeFileSync(new URL('results.svg', OUT), chart(report));
  console.log(`\n${markdown}`);
  console.error(`Wrote results.json, results.md and results.svg to ${fileURLToPath(OUT)}`);
  if (!publish) return;
  const page = new URL('benchmarks.md', REFERENCE);
  writeFileSync(page, fillPage(readFileSync(page, 'utf8'), parts));
  writeFileSync(new URL('benchmarks.svg', REFERENCE), chart(report));
  writeFileSync(README, fillPage(readFileSync(README, 'utf8'), { headline: headline(report) }));
}

async function main(options: ReturnType<typeof readCommandLine>): Promise<void> {
  if (options.list) {
    for (const { id, title } of options.rows) console.log(`${id.padEnd(24)}${title}`);
    return;
  }
  const pace = options.quick ? { rounds: 5, ms: 15 } : { rounds: 21, ms: 25 };
  const field = await loadField({ python: options.python, rustNumpy: options['rust-numpy'] });
  try {
    const results = await runRows(options.rows, field, pace);
    const { peers } = field;
    const report = {
      machine: describeMachine(),
      node: process.versions.node,
      peers,
      pace,
      results,
    };
    write(report, options.publish === true);
  } catch (error) {
    if (!(error instanceof Disagreement)) throw error;
    console.error(`\n${error.message}`);
    process.exitCode = 1;
  } finally {
    if (!(field.numpy instanceof Missing)) field.numpy.close();
  }
}

let options: ReturnType<typeof readCommandLine>;
try {
  options = readCommandLine();
} catch (error) {
  console.error(`${(error as Error).message}\nSee \`npm run bench -- --help\`.`);
  process.exit(2);
}
await main(options);

/** The few figures that the README repeats, each with what it measures. */
import { Missing } from '../harness/contender.js';
import { median } from '../harness/judge.js';
import { type Report, type Result, showBytes, showTime } from './report.js';

function rowOf({ results }: Report, id: string): Result {
  const row = results.find((result) => result.id === id);
  if (!row) throw new Error(`The README needs the row ${id}.`);
  return row;
}

function timeOf(report: Report, id: string, name: string): string {
  const rounds = rowOf(report, id).times?.[name];
  if (rounds === undefined || rounds instanceof Missing) {
    throw new Error(`The README needs the time of ${name} in the row ${id}.`);
  }
  return showTime(median(rounds));
}

export function headline(report: Report): string {
  const time = (id: string, name = 'napi'): string => timeOf(report, id, name);
  const ratio = (id: string): string => rowOf(report, id).findings?.[0].ratio?.toFixed(1) ?? '?';
  const bundle = showBytes(rowOf(report, 'size/bundle').amounts?.[0].bytes ?? Number.NaN);
  const verdicts = rowOf(report, 'overlaps/exactness').remarks?.join(' ');
  return [
    `On three bare typed arrays of any size, a \`checked\` call adds ${time('call/checked')}, and \`borrow\` takes ${time('call/borrow')}. If the arrays are new at each call, \`borrow\` takes ${time('call/borrow', 'three new subarrays each call')}. One borrow of an existing view takes ${time('borrow/release')}.`,
    `Under the sanitizer, a file copy takes ${ratio('sanitizer/copy')} times as long, and an HTTP echo ${ratio('sanitizer/echo')} times.`,
    `On our own test cases, which were chosen to be hard: ${verdicts}`,
    `\`view\` and \`borrow\` from \`@arrayborrow/core/ts\` add ${bundle} to a bundle, minified and gzipped. Importing core in Node takes ${time('start/import', 'core')}, or ${time('start/first-borrow', 'core')} with a first borrow.`,
  ]
    .map((line) => `- ${line}`)
    .join('\n');
}

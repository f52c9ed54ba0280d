/** Turns findings into reports, counts and an exit code. */
import { isMainThread, threadId } from 'node:worker_threads';
import type { Run } from '../run.js';
import { type Finding, PROBLEMS } from './finding.js';
import { formatReport, formatSummary, type Report } from './format.js';
import { print } from './output.js';
import { isSuppressed } from './suppress.js';
import { Tally } from './tally.js';
import { callersIn, framesOf } from './trace.js';

/** What the `throw` setting throws. */
class SanitizerError extends Error {
  override readonly name = 'SanitizerError';
  readonly code = 'ERR_SANITIZER';
  readonly report: Report;

  constructor(report: Report) {
    super(`${report.message} ${report.advice}`);
    this.report = report;
  }
}

let run: Run;
let tally: Tally;

export function startReporting(joined: Run): void {
  run = joined;
  tally = new Tally(run.folder);
}

/** Counts a finding, and prints it if its place is new. Gives nothing if it is suppressed. */
export function record({ problem, operation, start, end, other }: Finding): Report | undefined {
  const { suppress, json, log } = run.settings;
  const frames = framesOf(operation.trace);
  const otherFrames = framesOf(other?.trace);
  const [callers, otherCallers] = [frames, otherFrames].map(callersIn);
  if (isSuppressed(suppress, [...callers, ...otherCallers])) return undefined;
  const { kind, message, advice } = PROBLEMS[problem];
  // Node makes some calls by itself, as `pipe` does.
  const place =
    (callers.at(-1) ?? otherCallers.at(-1) ?? frames[0])?.position ?? 'an unknown place';
  const report: Report = {
    kind,
    message: message(operation.name, other?.name),
    operation: operation.name,
    place,
    byteOffset: start,
    byteLength: end - start,
    stack: frames.map(({ text }) => text),
    other: other && { operation: other.name, stack: otherFrames.map(({ text }) => text) },
    advice,
    pid: process.pid,
    threadId,
  };
  const isNew = tally.add([kind, operation.name, place].join('\n'), {
    kind,
    operation: operation.name,
    place,
  });
  if (isNew) print(formatReport(report, json), log);
  return report;
}

/** Records findings, and then throws for the first if the settings say so. */
export function report(findings: readonly Finding[]): void {
  const first = findings.map(record).find(Boolean);
  if (first && run.settings.throws) throw new SanitizerError(first);
}

/** Prints the counts if this thread began the run. Says whether its exit code must not be 0. */
export function conclude(): boolean {
  // A pool takes a failing worker or fork for a crash, and starts another. The first process fails for them.
  if (!run.isFirst) return tally.hasOwn && isMainThread && process.send === undefined;
  const counts = tally.close();
  if (counts.length > 0) print(formatSummary(counts, run.settings.json), run.settings.log);
  return counts.length > 0;
}

/** The program's own guards, as they begin and end beside pending operations. */
import { subscribe } from 'node:diagnostics_channel';
import type { BorrowInfo } from '@arrayborrow/core/ts';
import type { Finding } from '../report/finding.js';
import { report } from '../report/reporter.js';
import { captureTrace, enter } from '../report/trace.js';
import { boundsOf, conflicts, countBorrow, guardsOn, holdAll, nameOf } from '../track/guards.js';
import { type Operation, pending } from '../track/operation.js';
import type { Span } from '../track/span.js';

/**
 * Reports the pending operations for which `isAtFault` holds. An event does not say which buffer it is
 * about, so its offsets only narrow the search, and `isAtFault` must ask core.
 */
function search(
  guard: BorrowInfo,
  problem: Finding['problem'],
  isAtFault: (operation: Operation, span: Span) => boolean,
): void {
  if (pending.size === 0) return;
  const { start, end } = boundsOf(guard);
  const findings = pending.all().flatMap((operation) => {
    const span = operation.spans.find(
      (each) => each.start < end && start < each.end && isAtFault(operation, each),
    );
    if (!span) return [];
    return operation.fail(problem, span, { name: nameOf(guard), trace: captureTrace() });
  });
  if (findings.length > 0) report(findings);
}

function acquired(guard: BorrowInfo): void {
  countBorrow(1);
  // Under the program's own guard, a new borrow can only be a part of that guard.
  enter(
    search,
    guard,
    'guardTaken',
    ({ access, guarded }: Operation, span: Span) =>
      conflicts(guard, access) &&
      !guarded.includes(span) &&
      guardsOn(span).some((each) => conflicts(each, access)),
  );
}

function released(guard: BorrowInfo): void {
  countBorrow(-1);
  enter(
    search,
    guard,
    'guardEnded',
    ({ access, guarded }: Operation, span: Span) =>
      guarded.includes(span) && !holdAll(guardsOn(span), span, access),
  );
}

export function hookBorrows(): void {
  subscribe('arrayborrow:acquire', (guard) => acquired(guard as BorrowInfo));
  subscribe('arrayborrow:release', (guard) => released(guard as BorrowInfo));
}

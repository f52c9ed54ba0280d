/** Reports as they are printed: the objects of the JSON lines, and the same as text. */

/** One report. */
export interface Report {
  readonly kind: string;
  readonly message: string;
  readonly operation: string;
  /** The position in the program that answers for it. */
  readonly place: string;
  readonly byteOffset: number;
  readonly byteLength: number;
  readonly stack: readonly string[];
  readonly other: { readonly operation: string; readonly stack: readonly string[] } | undefined;
  readonly advice: string;
  readonly pid: number;
  readonly threadId: number;
}

/** What the summary says of a report. */
export type Place = Pick<Report, 'kind' | 'operation' | 'place'>;

/** How often a place was found. */
export interface Count extends Place {
  readonly count: number;
}

const PREFIX = 'arrayborrow sanitizer:';

function stackLines(title: string, stack: readonly string[]): string[] {
  return stack.length === 0 ? [] : [`  ${title}:`, ...stack.map((frame) => `    at ${frame}`)];
}

export function formatReport(report: Report, json: boolean): string {
  if (json) return `${JSON.stringify(report)}\n`;
  const { kind, message, operation, byteOffset, byteLength, stack, other, advice } = report;
  return [
    `${PREFIX} [${kind}] ${message}`,
    `  Bytes ${byteOffset} to ${byteOffset + byteLength - 1} of the underlying buffer.`,
    ...stackLines(`${operation} was called`, stack),
    ...(other ? stackLines(`The other party, ${other.operation}`, other.stack) : []),
    `  ${advice}\n\n`,
  ].join('\n');
}

const several = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? '' : 's'}`;

export function formatSummary(places: readonly Count[], json: boolean): string {
  const total = places.reduce((sum, { count }) => sum + count, 0);
  if (json) return `${JSON.stringify({ kind: 'summary', total, places })}\n`;
  const lines = places.map(
    ({ count, kind, operation, place }) => `  ${count} x [${kind}] ${operation} at ${place}\n`,
  );
  return `${PREFIX} ${several(total, 'problem')} at ${several(places.length, 'place')}.\n${lines.join('')}`;
}

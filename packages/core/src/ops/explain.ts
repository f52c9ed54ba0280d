/** A picture, in text, of where two views meet. */
import { DEFAULT_MAX_WORK, DISJOINT, type Solver } from '@arrayborrow/contract';
import { showList } from '../base/text.js';
import type { Layout } from '../layout/layout.js';
import { gcd, rangeOf } from '../ledger/footprint.js';
import { sharedByte } from '../ledger/shared-byte.js';
import type { Source } from '../memory/source.js';
import type { NdView } from '../view/nd-view.js';
import { toView } from '../view/view.js';

/** The signature of {@link explain}. */
export type ExplainFunction = (a: NdView | Source, b: NdView | Source) => string;

const MAX_ROWS = 16;
const MAX_COLUMNS = 64;

/** By bit: 1 for `a`, 2 for `b`. */
const MARKS = '.ab#';

/** Memory cut into rows of cells, from byte `base` on. A cell lies wholly in or out of each view. */
interface Grid {
  readonly base: number;
  readonly cell: number;
  readonly columns: number;
  readonly rows: number;
}

function stepsOf({ shape, byteStrides }: Layout): number[] {
  return byteStrides.filter((stride, axis) => stride !== 0 && shape[axis] > 1).map(Math.abs);
}

function gridOf(layouts: readonly Layout[]): Grid {
  const start = Math.min(...layouts.map((layout) => layout.start));
  const end = Math.max(...layouts.map((layout) => layout.end));
  const cell = layouts
    .flatMap((layout) => [layout.itemsize, layout.start - start, ...stepsOf(layout)])
    .reduce(gcd);
  // A view of several axes shows how long a row of its parent is, or a multiple of that.
  const outer = layouts
    .map(stepsOf)
    .flatMap((steps) => (steps.length > 1 ? Math.max(...steps) : []));
  const periods = layouts.map((layout) => layout.period).filter((period) => period > 4 * cell);
  const row = (outer.length > 0 ? outer : periods).reduce(gcd, 0);
  const columns = row > cell ? row / cell : Math.min(MAX_COLUMNS, Math.ceil(end / cell));
  const skew = start % cell;
  const base = start - ((start - skew) % (columns * cell));
  return { base, cell, columns, rows: Math.ceil((end - base) / (columns * cell)) };
}

/** At most `most` consecutive numbers below `count`, as near as can be to centred on `focus`. */
function around(focus: number, count: number, most: number): number[] {
  const length = Math.min(count, most);
  const first = Math.max(0, Math.min(focus - Math.floor(most / 2), count - length));
  return Array.from({ length }, (_, i) => first + i);
}

function draw(solver: Solver, layouts: readonly Layout[], focus: number): string[] {
  const present = layouts.filter(({ start, end }) => start !== end);
  if (present.length === 0) return [];
  const { base, cell, columns, rows } = gridOf(present);
  const focused = Math.floor((Math.max(focus, base) - base) / cell);
  const shownRows = around(Math.floor(focused / columns), rows, MAX_ROWS);
  const shownColumns = around(focused % columns, columns, MAX_COLUMNS);
  const offsetOf = (row: number, column: number): number => base + (row * columns + column) * cell;

  let undecided = false;
  const mark = (byteOffset: number): string => {
    const byte = rangeOf(byteOffset, byteOffset + 1, undefined);
    // After one question too hard to answer, a thousand more like it would take seconds.
    const maxWork = undecided ? 0 : DEFAULT_MAX_WORK;
    const [a, b] = layouts.map((layout) => sharedByte(layout, byte, solver, maxWork));
    if ([a, b].every((verdict) => verdict >= 0 || verdict === DISJOINT)) {
      return MARKS[Number(a >= 0) + 2 * Number(b >= 0)];
    }
    undecided = true;
    return '?';
  };
  const width = String(offsetOf(rows - 1, columns - 1)).length;
  const lines = shownRows.map((row) => {
    const marks = shownColumns.map((column) => mark(offsetOf(row, column))).join('');
    return `${String(offsetOf(row, shownColumns[0])).padStart(width)} ${marks}`;
  });
  const cut = shownRows.length < rows || shownColumns.length < columns;
  return [
    ...lines,
    `# both, . neither${undecided ? ', ? undecided' : ''}. Each character stands for ${cell} ${cell === 1 ? 'byte' : 'bytes'}. The number on the left is the byte offset of that line.`,
    ...(cut
      ? [
          `Showing ${shownRows.length} of ${rows} rows and ${shownColumns.length} of ${columns} columns.`,
        ]
      : []),
  ];
}

function explain(solver: Solver, a: NdView, b: NdView): string {
  const heading = Object.entries({ a, b }).map(
    ([name, view]) =>
      `${name}: ${view}, strides ${showList(view.byteStrides)}, offset ${view.byteOffset}`,
  );
  if (!a.layout.memory.aliases(b.layout.memory)) {
    return [...heading, 'They are in different buffers, and share no byte.'].join('\n');
  }
  const verdict = sharedByte(a.layout, b.layout, solver);
  const outcome =
    verdict >= 0
      ? `They share byte ${verdict}.`
      : verdict === DISJOINT
        ? 'They share no byte.'
        : 'Whether they share a byte was undecided at the work limit.';
  // Views that do not meet come closest where the later one begins.
  const focus = verdict >= 0 ? verdict : Math.max(a.layout.start, b.layout.start);
  return [...heading, outcome, ...draw(solver, [a.layout, b.layout], focus)].join('\n');
}

/**
 * Draws a small text map of the memory that two views cover, and of what they share. It borrows
 * nothing. The text is for people, and its wording may change.
 *
 * @example
 * ```ts
 * console.log(explain(m.slice('0:3', '0:3'), m.slice('2:', '2:')));
 * ```
 */
export function bindExplain(solver: Solver): ExplainFunction {
  return (a, b) => explain(solver, toView(solver, a), toView(solver, b));
}

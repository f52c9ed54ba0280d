import type { NdView } from '@arrayborrow/core';
import { type Contender, entrant, local, type Missing } from '../harness/contender.js';
import { atMost, type Row, timed } from '../harness/row.js';
import { BACKENDS, type Field } from '../peers/field.js';

const CYCLES = 2048;

/** How many pieces of a crowded array stay free. The timed borrows take them in turn. */
const GAPS = 8;

type Flags = WeakMap<object, { count: number }>;
type Held = { release(): void }[];

function cycleFlag(flags: Flags, key: object): number {
  let granted = 0;
  for (let i = 0; i < CYCLES; i++) {
    const flag = flags.get(key);
    if (flag === undefined) continue;
    flag.count++;
    granted++;
    flag.count--;
  }
  return granted;
}

function cycle(view: NdView): number {
  let granted = 0;
  for (; granted < CYCLES; granted++) view.readwrite().release();
  return granted;
}

function cycleGaps(gaps: readonly NdView[]): number {
  let granted = 0;
  for (; granted < CYCLES; granted++) gaps[granted % GAPS].readwrite().release();
  return granted;
}

function countRefusals(view: NdView): number {
  let refused = 0;
  for (let i = 0; i < CYCLES; i++) if (view.tryReadwrite() === undefined) refused++;
  return refused;
}

function bareFlag(): Contender {
  const data = new Float64Array(4096);
  const flags: Flags = new WeakMap([[data, { count: 0 }]]);
  return local('bare flag', { run: cycleFlag.bind(null, flags, data), operations: CYCLES });
}

function borrowing(name: string, view: NdView): Contender {
  return local(name, { run: cycle.bind(null, view), operations: CYCLES });
}

/** Holds `live` of the pieces, and borrows those left free, which are spread among them. */
function among(name: string, live: number, pieces: NdView[], held: Held): Contender {
  const used = pieces.slice(0, live + GAPS);
  const gaps = Array.from(
    { length: GAPS },
    (_, i) => used[Math.floor((i + 0.5) * (live / GAPS + 1))],
  );
  for (const piece of used) if (!gaps.includes(piece)) held.push(piece.readwrite());
  return local(name, { run: cycleGaps.bind(null, gaps), operations: CYCLES });
}

/** The same in rust-numpy. `pieces` is Python for a list of arrays. */
function rustAmong(field: Field, live: number, pieces: string): Contender | Missing {
  return entrant(`rust-numpy, ${live.toLocaleString('en')} live`, field.rustNumpy, (python, name) =>
    python.contender(name, {
      setup: `pieces = ${pieces}; free = pieces.pop(${live / 2}); assert rust.hold(pieces[:${live}]) == ${live}`,
      statement: 'rust.cycle(free, 64)',
      answer: `rust.cycle(free, ${CYCLES})`,
      operations: 64,
    }),
  );
}

const release = timed(
  'borrow/release',
  'Borrow and release',
  [...atMost(4, 'bare flag', ...BACKENDS), ...atMost(1, 'rust-numpy', ...BACKENDS)],
  (field) => [
    ...BACKENDS.map((backend) =>
      entrant(backend, field[backend], ({ zeros }, name) => borrowing(name, zeros(4096))),
    ),
    bareFlag(),
    entrant('rust-numpy', field.rustNumpy, (python, name) =>
      python.contender(name, {
        setup: 'x = np.zeros(4096)',
        statement: `rust.cycle(x, ${CYCLES})`,
        operations: CYCLES,
      }),
    ),
  ],
);

const afterCrowd = timed(
  'borrow/after-crowd',
  'Borrow and release, after 100,000 live borrows',
  atMost(4, 'bare flag', 'the same buffer', 'another buffer'),
  ({ auto }) => {
    const crowded = auto.zeros(100_000);
    for (const guard of crowded.chunks(0, 100_000).map((piece) => piece.readwrite()))
      guard.release();
    return [
      borrowing('the same buffer', crowded),
      borrowing('another buffer', auto.zeros(4096)),
      bareFlag(),
    ];
  },
);

const size = timed(
  'borrow/size',
  'Borrow, by length',
  atMost(1.05, '16 elements', '16 million elements'),
  ({ auto }) => [
    borrowing('16 elements', auto.zeros(16)),
    borrowing('16 million elements', auto.zeros(16e6)),
  ],
);

const chunks = timed(
  'borrow/chunks',
  'One more among chunks',
  atMost(3, '100 live', '100,000 live'),
  ({ auto }, held) =>
    [100, 100_000].map((live) => {
      const pieces = auto.zeros(16 * (live + GAPS)).chunks(0, live + GAPS);
      return among(`${live.toLocaleString('en')} live`, live, pieces, held);
    }),
);

const tiles = timed(
  'borrow/tiles',
  'One more among tiles',
  atMost(5, '64 live', '4,096 live'),
  // rust-numpy does not run here: it refuses two tiles that lie side by side.
  ({ auto }, held) =>
    [8, 64].map((side) => {
      const rows = auto.zeros([8 * (side + 1), 8 * side]).chunks(0, side + 1);
      const pieces = rows.flatMap((row) => row.chunks(1, side));
      const live = side * side;
      return among(`${live.toLocaleString('en')} live`, live, pieces, held);
    }),
);

const columns = timed(
  'borrow/columns',
  'One more among columns',
  atMost(5, '64 live', '4,096 live'),
  (field, held) =>
    [64, 4096].flatMap((live) => {
      const matrix = field.auto.zeros([16, live + GAPS]);
      const pieces = Array.from({ length: live + GAPS }, (_, i) => matrix.slice(':', i));
      return [
        among(`${live.toLocaleString('en')} live`, live, pieces, held),
        rustAmong(field, live, `list(np.zeros((16, ${live + GAPS})).T)`),
      ];
    }),
);

const refused = timed(
  'borrow/refused',
  '`tryReadwrite`',
  atMost(2, 'granted', 'refused'),
  ({ auto }, held) => {
    const taken = auto.zeros(4096);
    held.push(taken.readonly());
    return [
      borrowing('granted', auto.zeros(4096)),
      local('refused', { run: countRefusals.bind(null, taken), operations: CYCLES }),
    ];
  },
);

const shared = timed(
  'borrow/shared',
  'One more among 64, by ledger',
  [...atMost(10, 'local', 'shared'), ...atMost(10, 'local, none live', 'shared')],
  ({ auto }, held) => {
    const [own, common] = [false, true].map((shared) => auto.zeros(16 * (64 + GAPS), { shared }));
    auto.share(common);
    return [
      among('shared', 64, common.chunks(0, 64 + GAPS), held),
      among('local', 64, own.chunks(0, 64 + GAPS), held),
      borrowing('local, none live', auto.zeros(16)),
    ];
  },
);

export const borrowRows: Row[] = [
  release,
  size,
  refused,
  chunks,
  tiles,
  columns,
  shared,
  afterCrowd,
];

import type { Field } from '../peers/field.js';
import type { Contender, Missing } from './contender.js';
import { type Amount, type Finding, judge, type Target } from './judge.js';
import { type Pace, race, type Times } from './race.js';

/** What one row found. */
export interface Outcome {
  readonly times?: Times;
  readonly findings?: readonly Finding[];
  readonly amounts?: readonly Amount[];
  /** Results that are neither times nor bytes, as sentences. */
  readonly remarks?: readonly string[];
}

/** One piece of work in the table. */
export interface Row {
  /** What selects it on the command line: `group/name`. */
  readonly id: string;
  readonly title: string;
  run(field: Field, pace: Pace): Promise<Outcome>;
}

/** A row in which contenders race. `entrants` puts whatever must be ended afterwards in `held`. */
export function timed(
  id: string,
  title: string,
  targets: readonly Target[],
  entrants: (field: Field, held: { release(): void }[]) => (Contender | Missing)[],
): Row {
  return {
    id,
    title,
    async run(field, pace) {
      const held: { release(): void }[] = [];
      try {
        const times = await race(entrants(field, held), pace);
        return { times, findings: targets.map((target) => judge(target, times)) };
      } finally {
        for (const each of held) each.release();
      }
    },
  };
}

/** The same target for several subjects. */
export function atMost(limit: number, baseline: string, ...subjects: string[]): Target[] {
  return subjects.map((subject) => ({ subject, baseline, limit }));
}

/** The rows whose id starts with one of `prefixes`, or all if there are none. */
export function select(rows: readonly Row[], prefixes: readonly string[]): Row[] {
  const unknown = prefixes.find((prefix) => !rows.some(({ id }) => id.startsWith(prefix)));
  if (unknown !== undefined) throw new RangeError(`No row starts with '${unknown}'. Try --list.`);
  return rows.filter(({ id }) => prefixes.length === 0 || prefixes.some((p) => id.startsWith(p)));
}

import { type Contender, Missing } from './contender.js';
import { onOneCore } from './one-core.js';

/** Contenders gave different answers, so their times would mean nothing. */
export class Disagreement extends Error {}

/** How long a race lasts. */
export interface Pace {
  readonly rounds: number;
  /** The length of one contender's turn. */
  readonly ms: number;
}

/** The nanoseconds of each round, by contender. */
export type Times = Record<string, number[] | Missing>;

/** The turns before the first round let the engine compile, and are not counted. */
const WARM_UP_ROUNDS = 2;

async function checkAgreement(contenders: readonly Contender[]): Promise<void> {
  const answers = new Map<string, string[]>();
  for (const contender of contenders) {
    const answer = await contender.answer();
    answers.set(answer, [...(answers.get(answer) ?? []), contender.name]);
  }
  if (answers.size <= 1) return;
  const camps = [...answers].map(([answer, names]) => `${names.join(', ')}: ${answer}`);
  throw new Disagreement(`The contenders disagree. ${camps.join('; ')}`);
}

/**
 * Checks that the contenders agree, and then times them in turns. Each round starts with the next of
 * them, so that a slow spell of the machine, or a cold cache, falls on none of them alone.
 */
export async function race(
  entrants: readonly (Contender | Missing)[],
  { rounds, ms }: Pace,
): Promise<Times> {
  const contenders = entrants.filter((each): each is Contender => !(each instanceof Missing));
  await checkAgreement(contenders);
  const times = contenders.map((): number[] => []);
  const others = contenders.flatMap(({ pid }) => pid ?? []);
  await onOneCore(others, async () => {
    for (let round = 0; round < WARM_UP_ROUNDS + rounds; round++) {
      for (let turn = 0; turn < contenders.length; turn++) {
        const at = (round + turn) % contenders.length;
        const time = await contenders[at].time(ms);
        if (round >= WARM_UP_ROUNDS) times[at].push(time);
      }
    }
  });
  return Object.fromEntries(
    entrants.map((each) => [
      each.name,
      each instanceof Missing ? each : times[contenders.indexOf(each)],
    ]),
  );
}

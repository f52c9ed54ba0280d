import { type Contender, Missing } from './contender.js';

type Entrant = Contender | Missing;

function rotating(copies: readonly Contender[]): Contender {
  let turn = 0;
  return {
    ...copies[0],
    async answer() {
      const answers = new Set<string>();
      for (const copy of copies) answers.add(await copy.answer());
      return [...answers].join(' or ');
    },
    time: (ms) => copies[turn++ % copies.length].time(ms),
  };
}

/** Makes the entrants `count` times over. Each of them then takes each turn with its next copy. */
export function inCopies(count: number, make: (copy: number) => Entrant[]): Entrant[] {
  const sets = Array.from({ length: count }, (_, copy) => make(copy));
  return sets[0].map((first, at) =>
    first instanceof Missing ? first : rotating(sets.map((set) => set[at] as Contender)),
  );
}

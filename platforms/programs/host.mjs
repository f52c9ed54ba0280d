import { allWorksOn } from '../../packaging/apps/all-works.mjs';

/** Gives a result for each step in what `useHost` returned, in a host that has the wasm backend. */
export function hostResults(where, outcome) {
  return Object.entries(allWorksOn('wasm')).map(([step, expected]) => {
    const [got, wanted] = [outcome[step], expected].map((value) => JSON.stringify(value));
    const failure = got === wanted ? undefined : `Got ${got}, and expected ${wanted}.`;
    return { name: `${where}: ${step}`, failure };
  });
}

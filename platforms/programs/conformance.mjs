import { ConformanceError, runConformance } from '@arrayborrow/conformance';

/** Runs areas of the conformance suite, and gives the result of each check. */
export async function conformanceResults(backend, areas) {
  const { results } = await runConformance(backend, { areas }).catch((error) => {
    if (error instanceof ConformanceError) return error.report;
    throw error;
  });
  return results.map(({ area, name, failure }) => ({ name: `${area}: ${name}`, failure }));
}

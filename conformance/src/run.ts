import type { Backend } from '@arrayborrow/contract';
// The pinned entry point loads no binary, so the suite runs wherever the backend under test does.
import { withBackend } from '@arrayborrow/core/ts';
import { hasReferenceSolver } from './areas/agreement.js';
import * as areas from './areas/index.js';
import { type CheckResult, ConformanceError, type ConformanceReport } from './report.js';

/** The name of a group of checks. */
export type Area = keyof typeof areas;

/** Options of {@link runConformance}. */
export interface ConformanceOptions {
  /** The areas to run. The default is all of {@link AREAS}. */
  readonly areas?: readonly Area[] | undefined;
  /** The seed of the random checks, a 32-bit integer. The default is fixed, so runs repeat. */
  readonly seed?: number | undefined;
}

/** The names of all the areas. */
export const AREAS: readonly Area[] = /* @__PURE__ */ Object.freeze(Object.keys(areas) as Area[]);

/**
 * Runs the suite on a backend. It resolves with the report if every check passes. The `agreement` area
 * compares a solver with that of the ts backend, so for that solver it is neither run nor counted.
 *
 * @throws {@link ConformanceError} with the report, after all checks have run, if any failed.
 * @throws `BackendUnavailableError` if the object lacks part of the backend contract.
 * @throws `TypeError` for a misspelt option, an unknown area, no area, or a seed that is not a 32-bit integer.
 * @example
 * ```ts
 * import { loadBackend } from '@arrayborrow/backend-ts';
 * import { runConformance } from '@arrayborrow/conformance';
 *
 * const { passed } = await runConformance(loadBackend(), { areas: ['solver'] });
 * ```
 */
export async function runConformance(
  backend: Backend,
  options: ConformanceOptions = {},
): Promise<ConformanceReport> {
  const { areas: chosen = AREAS, seed = 1, ...others } = options;
  for (const key of Object.keys(others)) {
    const meant = /^areas?$/i.test(key) ? 'areas' : /^seeds?$/i.test(key) && 'seed';
    if (meant) throw new TypeError(`runConformance has no option "${key}". Did you mean ${meant}?`);
  }
  if (
    !Array.isArray(chosen) ||
    chosen.length === 0 ||
    !chosen.every((area) => AREAS.includes(area))
  ) {
    throw new TypeError(
      `Cannot run the areas "${chosen}". List one or more of: ${AREAS.join(', ')}.`,
    );
  }
  if (typeof seed !== 'number' || seed !== (seed | 0)) {
    throw new TypeError(`Cannot use the seed ${String(seed)}. Give a 32-bit integer.`);
  }
  const context = { backend, api: withBackend(backend), seed };
  const results: CheckResult[] = [];
  for (const area of AREAS.filter((each) => chosen.includes(each))) {
    if (area === 'agreement' && hasReferenceSolver(backend)) continue;
    // biome-ignore lint/performance/noDynamicNamespaceImportAccess: every area is needed.
    for (const [name, check] of Object.entries(areas[area])) {
      try {
        await check(context);
        results.push({ area, name, failure: undefined });
      } catch (error) {
        results.push({ area, name, failure: String(error) });
      }
    }
  }
  const failed = results.filter(({ failure }) => failure !== undefined).length;
  const report = { backend: backend.name, seed, passed: results.length - failed, failed, results };
  if (failed > 0) throw new ConformanceError(report);
  return report;
}

/** How one check went. */
export interface CheckResult {
  /** The area that the check belongs to, such as `'solver'`. */
  readonly area: string;
  /** The claim that the check makes. */
  readonly name: string;
  /** What went wrong, with the input that shows it. `undefined` if the check passed. */
  readonly failure: string | undefined;
}

/** How a run went. It is plain data, so it can be posted out of a worker or a browser. */
export interface ConformanceReport {
  /** The name of the backend. */
  readonly backend: string;
  /** The seed that repeats this run. */
  readonly seed: number;
  /** How many checks passed. */
  readonly passed: number;
  /** How many checks failed. */
  readonly failed: number;
  /** Every check that ran, in order. */
  readonly results: readonly CheckResult[];
}

/** A backend failed at least one check. The message lists each failure. */
export class ConformanceError extends Error {
  override readonly name = 'ConformanceError';
  /** The whole run, with the checks that passed. */
  readonly report: ConformanceReport;

  constructor(report: ConformanceReport) {
    const { backend, seed, failed, results } = report;
    const failures = results
      .filter(({ failure }) => failure !== undefined)
      .map(({ area, name, failure }) => `\n\n${area}: ${name}\n${failure}`);
    super(
      `The backend "${backend}" failed ${failed} of ${results.length} checks with seed ${seed}.${failures.join('')}`,
    );
    this.report = report;
  }
}

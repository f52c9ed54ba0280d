/** How one check or test went. */
export interface Result {
  readonly name: string;
  /** What went wrong. It is absent if the check passed. */
  readonly failure?: string | undefined;
}

/** A platform that has been set up. */
export interface Session {
  /** Runs areas of the conformance suite on a backend. */
  conformance(backend: string, areas: readonly string[]): Promise<Result[]> | Result[];
  /** The tests of what only some hosts have, such as workers, each under its title. */
  readonly hostTests: Record<string, () => Promise<Result[]> | Result[]>;
}

export interface Platform {
  /** The backends that load there. */
  readonly backends: readonly string[];
  /**
   * Installs and builds what the platform needs.
   * @param folder For the files of this platform. It lasts from one run to the next.
   * @param reuse Whether to keep an addon that an earlier run built.
   */
  open(folder: string, reuse: boolean): Promise<Session>;
}

/** The part of Playwright's `Browser` that the tests use. */
export interface Browser {
  newPage(): Promise<{
    goto(url: string, options?: { timeout: number }): Promise<unknown>;
    evaluate(expression: string): Promise<unknown>;
    close(): Promise<void>;
  }>;
  close(): Promise<void>;
}

/** Which backend is in use. */
export interface BackendInfo {
  /** `'napi'`, `'wasm'`, `'ts'`, or the name of a backend given to `withBackend`. */
  readonly name: string;
  /** The preferred backends that could not load, best first. */
  readonly skipped: readonly SkippedBackend[];
}

/** A backend that could not load. */
export interface SkippedBackend {
  /** Its name. */
  readonly name: string;
  /** Why it could not load. */
  readonly reason: string;
}

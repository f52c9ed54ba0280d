/** What `ARRAYBORROW_SANITIZE` asks for. */
export interface Settings {
  /** Whether a finding also throws. */
  readonly throws: boolean;
  /** Whether reports are JSON lines in place of text. */
  readonly json: boolean;
  /** The file that reports are appended to, in place of standard error. */
  readonly log: string | undefined;
  /** The packages, files and folders whose reports are left out. */
  readonly suppress: readonly string[];
}

/** Reads a list such as `json,suppress=ws,suppress=src/old.js`. Throws if an item is not known. */
export function parseSettings(text = ''): Settings {
  const items = text
    .split(',')
    .map((item) => item.trim())
    .filter(Boolean);
  const unknown = items.find((item) => !/^(throw|json|(log|suppress)=.+)$/.test(item));
  if (unknown !== undefined) {
    const message = `ARRAYBORROW_SANITIZE has no setting '${unknown}'. It takes throw, json, log=FILE and suppress=NAME, separated by commas.`;
    throw Object.assign(new TypeError(message), { code: 'ERR_SANITIZER_SETTINGS' });
  }
  const valuesOf = (prefix: string): string[] =>
    items.filter((item) => item.startsWith(prefix)).map((item) => item.slice(prefix.length));
  return {
    throws: items.includes('throw'),
    json: items.includes('json'),
    log: valuesOf('log=').at(-1),
    suppress: valuesOf('suppress='),
  };
}

const MAX_QUOTED = 60;

/** Shows any value in an error message: briefly, and without running any of the value's code. */
export function show(value: unknown): string {
  switch (typeof value) {
    case 'string':
      return JSON.stringify(value.length > MAX_QUOTED ? `${value.slice(0, MAX_QUOTED)}...` : value);
    case 'bigint':
      return `${value}n`;
    case 'function':
      return 'a function';
    case 'object':
      return value === null ? 'null' : Array.isArray(value) ? 'an array' : 'an object';
    default:
      return String(value);
  }
}

/** Shows a shape, strides or an index. */
export function showList(values: readonly number[]): string {
  return `[${values.join(', ')}]`;
}

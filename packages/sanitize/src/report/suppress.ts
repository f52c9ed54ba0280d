import type { Frame } from './trace.js';

const slashed = (path: string): string => `/${path}/`.replace(/[\\/]+/g, '/').replace('/./', '/');

/**
 * Whether a name matches the file of one of the frames. A name is a package, or else whole segments of a
 * path: `old.js`, `src/legacy` or `/app/src/old.js`. A bare word is taken as a package only, or else
 * `ws` would match every program in a folder of that name.
 */
export function isSuppressed(names: readonly string[], frames: readonly Frame[]): boolean {
  return names.some((name) => {
    const part = slashed(/[\\/.]/.test(name) ? name : `node_modules/${name}`);
    return frames.some(({ file }) => file !== undefined && slashed(file).includes(part));
  });
}

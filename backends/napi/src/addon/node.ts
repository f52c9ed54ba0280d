import { loadAddon as refuse } from './none.js';
import type { Addon } from './types.js';

let addon: Addon | undefined;

/** The napi-rs names of the binaries that may suit this machine. */
function platforms(): string[] {
  const base = `${process.platform}-${process.arch}`;
  // Asking Node which C library it uses takes longer than finding that a binary does not load.
  if (process.platform === 'linux') return [`${base}-gnu`, `${base}-musl`];
  return [process.platform === 'win32' ? `${base}-msvc` : base];
}

function packageFor(platform: string): string {
  return `@arrayborrow/backend-napi-${platform}`;
}

/** webpack takes `typeof __filename` for granted, even where it writes an ES module. */
function ownFile(): string | undefined {
  try {
    return __filename;
  } catch {
    return undefined;
  }
}

/**
 * Each place to look from, with each thing to look for. As this file's place, webpack gives the one
 * that it had when it was bundled, and some bundlers none. The bundle may then be the program itself.
 */
function candidates(names: string[]): [origin: string, id: string][] {
  const packages = names.map(packageFor);
  const localBuilds = names.map((name) => `../../generated/arrayborrow.${name}.node`);
  const from = (origin: string | undefined, ids: string[]): [string, string][] =>
    origin && /^(file:|[a-z]:|[\\/])/i.test(origin) ? ids.map((id) => [origin, id]) : [];
  return [
    ...from(import.meta.url ?? ownFile(), [...localBuilds, ...packages]),
    ...from(ownFile(), packages),
    ...from(process.argv[1], packages),
  ];
}

function findAddon(): Addon {
  // Not an import, which webpack would follow and rewrite, and a browser bundle could not resolve.
  const modules = globalThis.process?.getBuiltinModule?.('node:module');
  if (!modules) return refuse();
  const names = platforms();
  let cause: Error | undefined;
  for (const [origin, id] of candidates(names)) {
    try {
      return modules.createRequire(origin)(id);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'MODULE_NOT_FOUND') cause ??= error as Error;
    }
  }
  if (cause) {
    throw new Error(
      `The native addon could not be loaded (${cause.message}). Reinstall it on this machine, ` +
        'allow addons (--allow-addons in Node, --allow-ffi in Deno), or use the wasm backend.',
      { cause },
    );
  }
  throw new Error(
    `There is no native addon for ${process.platform}-${process.arch}: no local build, and the ` +
      `optional package ${names.map(packageFor).join(' or ')} is not installed where this ` +
      'code, or its bundle, can resolve it. Install with optional dependencies or, in a checkout, ' +
      'install Rust and run `npm run build`.',
  );
}

/** Loads the addon once: the build of a checkout if there is one, else this platform's package. */
export function loadAddon(): Addon {
  addon ??= findAddon();
  return addon;
}

import { createRequire } from 'node:module';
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

function findAddon(): Addon {
  const names = platforms();
  const localBuilds = names.map((name) => `../../generated/arrayborrow.${name}.node`);
  let cause: Error | undefined;
  for (const id of [...localBuilds, ...names.map(packageFor)]) {
    try {
      // A CommonJS bundle has no `import.meta.url`.
      return createRequire(import.meta.url ?? __filename)(id);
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
      `optional package ${names.map(packageFor).join(' or ')} is not installed. Install with ` +
      'optional dependencies or, in a checkout, install Rust and run `npm run build`.',
  );
}

/** Loads the addon once: the build of a checkout if there is one, else this platform's package. */
export function loadAddon(): Addon {
  addon ??= findAddon();
  return addon;
}

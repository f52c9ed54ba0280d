import { readFileSync } from 'node:fs';
import type * as core from '@arrayborrow/core';
import type ndarray from 'ndarray';
import type ops from 'ndarray-ops';
import { Missing, orMissing } from '../harness/contender.js';
import { Python } from './python.js';

export type Api = typeof core;

export const BACKENDS = ['napi', 'wasm', 'ts'] as const;
export type BackendName = (typeof BACKENDS)[number];

/** Everything that takes part in a run. */
export interface Field extends Record<BackendName, Api | Missing> {
  readonly auto: Api;
  readonly numpy: Python | Missing;
  /** The same process as `numpy`, once it has loaded the module. */
  readonly rustNumpy: Python | Missing;
  readonly numpyTs: typeof import('numpy-ts') | Missing;
  readonly scijs: { readonly ndarray: typeof ndarray; readonly ops: typeof ops } | Missing;
  /** The version of each peer, or why it is missing. */
  readonly peers: Record<string, string>;
}

/** Where the peers outside npm are. */
export interface PeerPaths {
  readonly python?: string | undefined;
  readonly rustNumpy?: string | undefined;
}

export function loadBackend(name: BackendName): Promise<Api | Missing> {
  return orMissing(name, async () => {
    const api: Api = await import(`@arrayborrow/core/${name}`);
    // A pinned backend loads when it is first needed.
    api.sum(api.zeros(1));
    return api;
  });
}

function read(path: string): string {
  return readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');
}

const installed = (name: string): string =>
  JSON.parse(read(`node_modules/${name}/package.json`)).version;

export async function loadField(paths: PeerPaths): Promise<Field> {
  const peers: Record<string, string> = {};

  async function peer<T>(name: string, load: () => Promise<[T, string]>): Promise<T | Missing> {
    const loaded = await orMissing(name, load);
    peers[name] = loaded instanceof Missing ? `missing: ${loaded.reason}` : loaded[1];
    return loaded instanceof Missing ? loaded : loaded[0];
  }

  const numpy = await peer('NumPy', async () => {
    if (!paths.python) throw new Error('no Python with NumPy was found');
    const python = new Python(paths.python);
    return [python, await python.evaluate<string>('', 'np.__version__')];
  });
  const rustNumpy = await peer('rust-numpy', async () => {
    if (numpy instanceof Missing) throw new Error('it needs NumPy');
    if (!paths.rustNumpy) throw new Error('its crate was not built');
    await numpy.load(paths.rustNumpy);
    const locked = /name = "numpy"\s+version = "(.+)"/.exec(read('rust-numpy/Cargo.lock'));
    return [numpy, locked?.[1] ?? 'unknown'];
  });
  const numpyTs = await peer('numpy-ts', async () => {
    if (Number.parseInt(process.versions.node, 10) < 22) throw new Error('it needs Node 22');
    return [await import('numpy-ts'), installed('numpy-ts')];
  });
  const scijs = await peer('ndarray-ops', async () => {
    const [{ default: ndarray }, { default: ops }] = await Promise.all([
      import('ndarray'),
      import('ndarray-ops'),
    ]);
    return [{ ndarray, ops }, installed('ndarray-ops')];
  });
  return {
    auto: await import('@arrayborrow/core'),
    napi: await loadBackend('napi'),
    wasm: await loadBackend('wasm'),
    ts: await loadBackend('ts'),
    numpy,
    rustNumpy,
    numpyTs,
    scijs,
    peers,
  };
}

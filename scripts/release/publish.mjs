// `node scripts/release/publish.mjs REGISTRY [FLAGS]` publishes the built packages. The flags go to
// `npm publish`. It passes over what is there already, so a run that broke off can be repeated.
import { existsSync, rmSync } from 'node:fs';
import { readText } from '../lib/paths.mjs';
import { main, ScriptError, say } from '../lib/process.mjs';
import { scratchFolder } from '../lib/scratch.mjs';
import { currentVersion, platforms } from './packages.mjs';
import { registryAt } from './registry.mjs';
import { packTarballs } from './tarballs.mjs';

/** A version cannot be published twice, so one that lacks a backend could never be put right. */
function requireWholeRelease() {
  if (currentVersion() === '0.0.0') {
    throw new ScriptError('There is no version to publish. Run `npm run release:version`.');
  }
  const missing = platforms().flatMap(({ name, binary }) => (existsSync(binary) ? [] : name));
  if (readText('backends/wasm/src/generated/binary.ts').includes("BASE64: string = ''")) {
    missing.push('wasm');
  }
  if (missing.length > 0) {
    throw new ScriptError(`A release needs every binary. Not built: ${missing.join(', ')}.`);
  }
}

main(import.meta.url, () => {
  const [url, ...flags] = process.argv.slice(2);
  const registry = registryAt(url, flags);
  requireWholeRelease();
  const version = currentVersion();
  const tag = version.includes('-') ? 'next' : 'latest';
  const folder = scratchFolder();
  try {
    for (const [name, tarball] of Object.entries(packTarballs(folder, 'registry'))) {
      if (registry.has(`${name}@${version}`)) say(`${name}@${version} is published already`);
      else registry.publish(tarball, tag);
    }
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
});

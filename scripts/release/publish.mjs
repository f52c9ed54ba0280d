// `node scripts/release/publish.mjs REGISTRY [FLAGS]` publishes the built packages. The flags go to
// `npm publish`. It passes over what is there already, so a run that broke off can be repeated.
import { existsSync, rmSync } from 'node:fs';
import { readText } from '../lib/paths.mjs';
import { main, probe, ScriptError, say } from '../lib/process.mjs';
import { scratchFolder } from '../lib/scratch.mjs';
import { npm } from '../tools/npm.mjs';
import { currentVersion, platforms } from './packages.mjs';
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
  const [registry, ...flags] = process.argv.slice(2);
  if (!URL.canParse(registry)) throw new ScriptError('Give the URL of the registry to publish to.');
  requireWholeRelease();
  const version = currentVersion();
  // A registry that is configured for the scope would overrule `--registry`.
  const where = [`--registry=${registry}`, `--@arrayborrow:registry=${registry}`];
  const tag = version.includes('-') ? 'next' : 'latest';
  const folder = scratchFolder();
  try {
    for (const [name, tarball] of Object.entries(packTarballs(folder, 'registry'))) {
      if (probe('npm', ['view', `${name}@${version}`, 'version', ...where])) {
        say(`${name}@${version} is published already`);
      } else {
        const options = ['--access=public', `--tag=${tag}`, '--loglevel=warn'];
        npm(['publish', tarball, ...options, ...where, ...flags]);
      }
    }
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
});

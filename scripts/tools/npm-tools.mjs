// The packages `node`, `bun`, `deno` and `workerd` put their programs in place with install scripts,
// which npm 12 does not run. So this names the packages that hold the programs themselves.

/** @typedef {{ platform: string, arch: string }} Machine In the words of Node's `process`. */
/** @typedef {(machine: Machine) => [name: string, version: string, file: string]} Tool */

/**
 * @param {string} file
 * @param {string} platform
 */
function program(file, platform) {
  return platform === 'win32' ? `${file}.exe` : file;
}

/**
 * @param {string} version
 * @returns {Tool}
 */
function node(version) {
  return ({ platform, arch }) => {
    const prefix = platform === 'darwin' && arch === 'arm64' ? 'node-bin' : 'node';
    const name = `${prefix}-${platform.replace('win32', 'win')}-${arch}`;
    return [name, version, program('bin/node', platform)];
  };
}

/** @satisfies {Record<string, Tool>} */
export const TOOLS = {
  node20: node('20.19.0'),
  node24: node('24.21.0'),
  bun: ({ platform, arch }) => [
    `@oven/bun-${platform.replace('win32', 'windows')}-${arch.replace('arm64', 'aarch64')}`,
    '1.4.4',
    program('bin/bun', platform),
  ],
  deno: ({ platform, arch }) => [
    `@deno/${platform}-${arch}${platform === 'linux' ? '-glibc' : ''}`,
    '2.9.6',
    program('deno', platform),
  ],
  workerd: ({ platform, arch }) => [
    `@cloudflare/workerd-${platform.replace('win32', 'windows')}-${arch.replace('x64', '64')}`,
    '1.20261211.1',
    program('bin/workerd', platform),
  ],
  npm12: () => ['npm', '12.2.3', 'bin/npm-cli.js'],
  oldestTypeScript: () => ['typescript', '5.7.3', 'bin/tsc'],
  verdaccio: () => ['verdaccio', '6.8.0', 'bin/verdaccio'],
};

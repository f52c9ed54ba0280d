import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { toolPath } from '../../scripts/tools/npm.mjs';
import { bundleProgram, resultsOf } from './programs.mjs';

/**
 * The configuration of a service that is one module.
 * @param {string} module
 * @param {object} job What the worker is to do.
 */
function configuration(module, job) {
  return `using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (services = [(name = "main", worker = (
  modules = [(name = "main.js", esModule = embed "${module}")],
  bindings = [(name = "job", json = ${JSON.stringify(JSON.stringify(job))})],
  compatibilityDate = "2026-01-01",
))]);
`;
}

/** @type {import('./types.js').Platform} It has no workers. */
export const onWorkerd = {
  backends: ['wasm', 'ts'],
  async open(folder) {
    const workerd = toolPath('workerd');
    /**
     * @param {string} module
     * @param {object} job
     */
    async function run(module, job = {}) {
      // These are the export conditions that Wrangler bundles with.
      await bundleProgram(module, folder, { conditions: ['workerd', 'worker', 'browser'] });
      writeFileSync(join(folder, 'config.capnp'), configuration(module, job));
      return resultsOf(workerd, ['test', 'config.capnp'], { cwd: folder });
    }
    return {
      conformance: (backend, areas) => run('workerd.mjs', { backend, areas }),
      hostTests: { 'module scope': () => run('workerd-scope.mjs') },
    };
  },
};

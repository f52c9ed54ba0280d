import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { toolPath } from '../../scripts/tools/npm.mjs';
import { bundleProgram, resultsOf } from './programs.mjs';

/**
 * The configuration of a service that is one module.
 * @param {string} module
 * @param {readonly string[]} areas
 */
function configuration(module, areas) {
  return `using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (services = [(name = "main", worker = (
  modules = [(name = "main.js", esModule = embed "${module}")],
  bindings = [(name = "areas", json = ${JSON.stringify(JSON.stringify(areas))})],
  compatibilityDate = "2026-01-01",
))]);
`;
}

/** @type {import('./types.js').Platform} It has no workers, and compiles no WebAssembly at run time. */
export const onWorkerd = {
  backends: ['ts'],
  async open(folder) {
    const workerd = toolPath('workerd');
    /**
     * @param {string} module
     * @param {readonly string[]} areas
     */
    async function run(module, areas = []) {
      // These are the export conditions that Wrangler bundles with.
      await bundleProgram(module, folder, { conditions: ['workerd', 'worker', 'browser'] });
      writeFileSync(join(folder, 'config.capnp'), configuration(module, areas));
      return resultsOf(workerd, ['test', 'config.capnp'], { cwd: folder });
    }
    return {
      conformance: (_, areas) => run('workerd.mjs', areas),
      hostTests: { 'module scope': () => run('workerd-scope.mjs') },
    };
  },
};

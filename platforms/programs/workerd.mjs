// A worker for `workerd test`. Its binding says what to run.
import { loadBackend as ts } from '@arrayborrow/backend-ts';
import { loadBackend as wasm } from '@arrayborrow/backend-wasm';
import { conformanceResults } from './conformance.mjs';
import { printResults } from './print.mjs';

// workerd compiles WebAssembly only at module scope.
const BACKENDS = { ts: ts(), wasm: wasm() };

export default {
  async test(_, { job: { backend, areas } }) {
    printResults(await conformanceResults(BACKENDS[backend], areas));
  },
};

// A worker for `workerd test`. Its binding says what to run.
import { loadBackend } from '@arrayborrow/backend-ts';
import { conformanceResults } from './conformance.mjs';
import { printResults } from './print.mjs';

export default {
  async test(_, { areas }) {
    printResults(await conformanceResults(loadBackend(), areas));
  },
};

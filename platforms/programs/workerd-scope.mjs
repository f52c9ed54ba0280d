// A worker for `workerd test`. At module scope, workerd refuses timers and random numbers.
import { useHost } from '../../packaging/apps/few-globals.mjs';
import { hostResults } from './host.mjs';
import { printResults } from './print.mjs';

const atStart = hostResults('at module scope', await useHost());

export default {
  async test() {
    printResults([...atStart, ...hostResults('in a handler', await useHost())]);
  },
};

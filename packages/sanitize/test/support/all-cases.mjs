import calls from '../cases/calls.mjs';
import correct from '../cases/correct.mjs';
import guards from '../cases/guards.mjs';
import moves from '../cases/moves.mjs';
import network from '../cases/network.mjs';
import streams from '../cases/streams.mjs';

export const CASES = { ...calls, ...streams, ...network, ...moves, ...guards, ...correct };

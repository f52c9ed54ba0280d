// Gives the page the functions that the run calls.
import { loadBackend as ts } from '@arrayborrow/backend-ts';
import { loadBackend as wasm } from '@arrayborrow/backend-wasm';
import { inWorklet } from '../../packaging/apps/worklet-page.mjs';
import { conformanceResults } from './conformance.mjs';
import { hostResults } from './host.mjs';

globalThis.conformance = (backend, areas) => conformanceResults({ ts, wasm }[backend](), areas);
globalThis.worklet = async () => hostResults('in an AudioWorklet', await inWorklet('/worklet.mjs'));

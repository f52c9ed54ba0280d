// Gives the page the functions that the run calls.
import { loadBackend as ts } from '@arrayborrow/backend-ts';
import { loadBackend as wasm } from '@arrayborrow/backend-wasm';
import { conformanceResults } from './conformance.mjs';

globalThis.conformance = (backend, areas) => conformanceResults({ ts, wasm }[backend](), areas);

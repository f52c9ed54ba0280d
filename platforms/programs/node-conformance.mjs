// `node node-conformance.mjs BACKEND AREA...`
import { conformanceResults } from './conformance.mjs';
import { printResults } from './print.mjs';

const [backend, ...areas] = process.argv.slice(2);
const { loadBackend } = await import(`@arrayborrow/backend-${backend}`);
printResults(await conformanceResults(loadBackend(), areas));

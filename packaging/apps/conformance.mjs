// `node conformance.mjs BACKEND`, and the same under Bun and Deno.
import process from 'node:process';
import { runSuite } from './suite.mjs';

console.log(JSON.stringify(await runSuite(process.argv[2])));

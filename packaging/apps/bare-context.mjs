// `node bare-context.mjs FILE` runs a script where there are only ECMAScript's globals and WebAssembly,
// and prints what it leaves in `globalThis.outcome`. The script is the body of a function of `lent`, so
// that a test's own code can have what it needs without the library finding it among the globals.
import { readFileSync } from 'node:fs';
import process from 'node:process';
import { compileFunction, constants, createContext } from 'node:vm';

const parsingContext = createContext(/** @type {any} */ (constants).DONT_CONTEXTIFY);
delete parsingContext.console;
const script = compileFunction(readFileSync(process.argv[2], 'utf8'), ['lent'], { parsingContext });
script({ structuredClone, setTimeout, clearTimeout });
console.log(JSON.stringify(await parsingContext.outcome));

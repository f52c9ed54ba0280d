import { parseArgs } from 'node:util';
import { ScriptError } from './process.mjs';

/**
 * Parses the command line. For `--help` it prints the usage and ends the process.
 * @template {import('node:util').ParseArgsConfig['options']} T
 * @param {string} usage
 * @param {T} options
 */
export function readArguments(usage, options) {
  if (process.argv.includes('--help')) {
    console.log(usage);
    process.exit(0);
  }
  try {
    return parseArgs({ options, allowPositionals: true });
  } catch (error) {
    throw new ScriptError(`${/** @type {Error} */ (error).message}\n\n${usage}`);
  }
}

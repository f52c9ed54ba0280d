import { placeOf } from './extract.mjs';

/** A line of a sample that stands for lines left out. */
const GAP = /^\/\/ (?:\.\.\.|…)$/m;

/**
 * The lines that are not blank, without their indentation.
 * @param {string} code
 */
function flatten(code) {
  const lines = code.split('\n').map((line) => line.trim());
  return lines.filter(Boolean).join('\n');
}

/**
 * @param {readonly string[]} parts
 * @param {string} source
 */
function occurInOrder(parts, source) {
  const text = `\n${flatten(source)}\n`;
  let from = 0;
  return parts.every((part) => {
    const at = text.indexOf(`\n${part}\n`, from);
    from = at + part.length + 1;
    return at >= 0;
  });
}

/**
 * Throws unless a sample consists of whole lines of one of the sources, in their order.
 * @param {import('./extract.mjs').Sample} sample
 * @param {readonly string[]} sources The text of files that the build compiles.
 */
export function checkExcerpt(sample, sources) {
  const parts = flatten(sample.code).split(GAP).map(flatten).filter(Boolean);
  if (parts.length > 0 && sources.some((source) => occurInOrder(parts, source))) return;
  throw new Error(
    `${placeOf(sample)}: the sample is not an excerpt of a file that the build compiles. ` +
      'Copy it again, with a line `// ...` wherever lines are left out.',
  );
}

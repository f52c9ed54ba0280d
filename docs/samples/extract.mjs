import MarkdownIt from 'markdown-it';

/**
 * A fenced block of a Markdown page.
 * @typedef {object} Sample
 * @property {string} page The page's path, as shown in messages.
 * @property {number} line The line of its opening fence.
 * @property {string} language
 * @property {string} code
 * @property {string | undefined} output The `text` block that directly follows it.
 */

/** @type {Readonly<Record<string, string>>} */
const ALIASES = { typescript: 'ts', javascript: 'js', rs: 'rust' };

/** Languages that are not checked. One that is in neither list, a slip of the pen say, is refused. */
const UNCHECKED = ['text', 'sh', 'json', 'toml', 'python'];
const CHECKED = ['ts', 'js', 'rust'];

/** @param {Sample} sample */
export function placeOf({ page, line }) {
  return `${page}:${line}`;
}

/**
 * Finds the blocks of a page that are to be checked, in lists and quotes too.
 * @param {string} page
 * @param {string} markdown
 * @returns {Sample[]}
 */
export function extractSamples(page, markdown) {
  const tokens = new MarkdownIt().parse(markdown, {});
  return tokens.flatMap((token, i) => {
    if (token.type !== 'fence') return [];
    const [tag] = token.info.trim().split(/\s/);
    const next = tokens[i + 1];
    const sample = {
      page,
      line: (token.map?.[0] ?? 0) + 1,
      language: ALIASES[tag] ?? tag,
      code: token.content,
      output: next?.type === 'fence' && next.info.trim() === 'text' ? next.content : undefined,
    };
    if (CHECKED.includes(sample.language)) return sample;
    if (UNCHECKED.includes(sample.language)) return [];
    const known = [...CHECKED, ...UNCHECKED].join(', ');
    throw new Error(`${placeOf(sample)}: a block is marked "${tag}". Use one of ${known}.`);
  });
}

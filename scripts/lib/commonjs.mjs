// What Node loads is CommonJS, whether a program imports or requires it. So there is one copy of each
// class, Jest can load it, and a synchronous call can load more code when it first needs it.
import { parseAst } from 'rolldown/parseAst';

/** @typedef {ReturnType<typeof parseAst>['body'][number]} Statement */

/** @param {{ name: string } | { value: string }} node */
const nameOf = (node) => ('name' in node ? node.name : node.value);

/**
 * Rewrites one statement of a chunk, or gives `undefined` to leave it. Exports are noted in `exported`.
 * @param {Statement} node
 * @param {Map<string, string>} exported The local name of each export.
 */
function rewrite(node, exported) {
  if (node.type === 'ImportDeclaration') {
    const required = `require(${JSON.stringify(node.source.value)})`;
    const lines = node.specifiers.flatMap(({ type, local }) =>
      type === 'ImportSpecifier' ? [] : [`const ${local.name} = ${required};`],
    );
    const named = node.specifiers.flatMap((each) =>
      each.type === 'ImportSpecifier'
        ? [[...new Set([nameOf(each.imported), each.local.name])].join(': ')]
        : [],
    );
    if (named.length > 0) lines.push(`const { ${named.join(', ')} } = ${required};`);
    return lines.join('\n') || `${required};`;
  }
  if (node.type === 'ExportNamedDeclaration' && !node.declaration && !node.source) {
    for (const each of node.specifiers) exported.set(nameOf(each.exported), nameOf(each.local));
    return '';
  }
  if (node.type.startsWith('Export')) throw new Error(`Cannot make CommonJS of ${node.type}.`);
  return undefined;
}

/**
 * Turns a chunk that Rolldown wrote as an ES module into CommonJS. Rolldown's own CommonJS reads each
 * import through a getter at every use. Here an import is a constant, which the hot paths need. The
 * price is that an export cannot change. A call of `requireOnDemand` becomes a plain `require`.
 * @param {string} code
 */
export function toCommonJs(code) {
  /** @type {Map<string, string>} */
  const exported = new Map();
  const { body } = parseAst(code);
  let text = '"use strict";\n';
  let done = 0;
  for (const node of body) {
    const replacement = rewrite(node, exported);
    if (replacement === undefined) continue;
    text += code.slice(done, node.start) + replacement;
    done = node.end;
  }
  const variables = body
    .flatMap((node) =>
      node.type === 'VariableDeclaration' && node.kind === 'let' ? node.declarations : [],
    )
    .map(({ id }) => (id.type === 'Identifier' ? id.name : ''));
  text += `${code.slice(done)}\nObject.defineProperty(exports, "__esModule", { value: true });\n`;
  for (const [name, local] of exported) {
    if (variables.includes(local)) {
      throw new Error(`The variable ${local} is used by two chunks. Export a function for it.`);
    }
    text += `exports.${name} = ${local};\n`;
  }
  // One character beyond ASCII makes Node decode the whole file slowly, and hold it at twice the size.
  return text
    .replaceAll('requireOnDemand(', 'require(')
    .replace(
      /[\u0080-\uffff]/g,
      (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
    );
}

/**
 * The output options and plugin that write each entry point as `NAME.cjs`, with a `NAME.mjs` over it.
 *
 * Node scans the whole text of a CommonJS file that an ES module imports, which takes longer than
 * compiling it. So `NAME.mjs` goes through a bridge of one line. `createRequire` would do as much, but
 * would hide the file from a bundler. The bridge gives a function, because Node 20 reports an error
 * thrown by an imported CommonJS file as uncaught, even when the program catches it.
 *
 * @param {readonly string[]} names The public entry points.
 * @returns {import('rolldown').Plugin}
 */
export function commonJs(names) {
  return {
    name: 'one-copy-for-node',
    outputOptions: (options) => ({
      ...options,
      entryFileNames: '[name].cjs',
      chunkFileNames: 'chunk-[name].cjs',
    }),
    generateBundle(_, files) {
      for (const chunk of Object.values(files)) {
        if (chunk.type !== 'chunk') continue;
        chunk.code = toCommonJs(chunk.code);
        const { name, isEntry, exports } = chunk;
        if (!isEntry || !names.includes(name)) continue;
        const file = name.split('/').at(-1);
        const sources = {
          [`${name}.bridge.cjs`]: `exports.load = () => require('./${file}.cjs');\n`,
          [`${name}.mjs`]: `import { load } from './${file}.bridge.cjs';\nexport const { ${exports.join(', ')} } = load();\n`,
        };
        for (const [fileName, source] of Object.entries(sources)) {
          this.emitFile({ type: 'asset', fileName, source });
        }
      }
    },
  };
}

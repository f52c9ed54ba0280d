/** Looks up each name of the API table in the source. */
import { readFileSync } from 'node:fs';
import ts from 'typescript';
import { API } from './api-table.mjs';

/**
 * @typedef {object} Member
 * @property {'type' | 'value' | 'bound' | 'kernel'} kind
 * @property {string} name What users import.
 * @property {string} file From `src`, less the extension.
 * @property {string} comment Its TSDoc.
 * @property {string} type The type of a bound function, or of a kernel's synchronous function.
 * @property {boolean} isFunction Whether it is declared as a function.
 * @property {string[]} parameters Those of the function that binds it.
 */

/** @param {string} name */
export function binderOf(name) {
  return `bind${name[0].toUpperCase()}${name.slice(1)}`;
}

/**
 * What a file exports, by name.
 * @param {string} file
 */
function exportsOf(file) {
  const text = readFileSync(new URL(`../src/${file}.ts`, import.meta.url), 'utf8');
  const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);
  /** @type {Map<string, Member>} */
  const members = new Map();
  for (const statement of source.statements) {
    const node = ts.isVariableStatement(statement)
      ? statement.declarationList.declarations[0]
      : /** @type {ts.DeclarationStatement} */ (statement);
    if (!(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Export) || !node.name) continue;
    const declared = /** @type {{ type?: ts.TypeNode }} */ (node).type?.getText() ?? '';
    const signature = /^KernelDefinition<(.+)>$/s.exec(declared)?.[1];
    const isType = ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node);
    members.set(node.name.getText(), {
      kind: isType ? 'type' : signature ? 'kernel' : 'value',
      name: node.name.getText(),
      file,
      comment: ts.getJSDocCommentsAndTags(node).at(-1)?.getText() ?? '',
      type: signature ?? declared,
      isFunction: ts.isFunctionDeclaration(node),
      parameters: ts.isFunctionDeclaration(node)
        ? node.parameters.map(({ name }) => name.getText())
        : [],
    });
  }
  return members;
}

/** @returns {Member[]} */
export function readApi() {
  return Object.entries(API).flatMap(([file, names]) => {
    const members = exportsOf(file);
    if (names === '*') return [...members.values()];
    return names.map((listed) => {
      const name = listed.replace(/^type /, '');
      const binder = members.get(binderOf(name));
      if (binder) return { ...binder, kind: /** @type {const} */ ('bound'), name };
      const member = members.get(name);
      if (!member) throw new Error(`src/${file}.ts exports neither ${name} nor ${binderOf(name)}.`);
      return name === listed ? member : { ...member, kind: /** @type {const} */ ('type') };
    });
  });
}

/** Writes the entry points, and the object that `withBackend` returns, from the API table. */
import { EXTRAS, SELECTIONS, WITH_PRODUCTION } from './api-table.mjs';
import { PLAIN, parametersLike, partOf, STUB_IMPORTS, stub } from './deferred.mjs';
import { binderOf } from './read-api.mjs';

/** @typedef {import('./read-api.mjs').Member} Member */

/**
 * A public function that is made for a backend.
 * @typedef {{ name: string, comment: string, type: string, making: string }} Made
 */

const MODULE_COMMENT = `/**
 * Borrow strided views of typed arrays: any number of readers, or one writer.
 *
 * The pinned entry points \`/ts\`, \`/wasm\` and \`/napi\` have these same exports.
 *
 * @module @arrayborrow/core
 */`;

/** @param {Member} kernel */
function asyncComment({ name, comment }) {
  const example = comment.slice(comment.indexOf(' * @example'));
  return `/**
 * {@link ${name}} without blocking the event loop. It takes its borrows at the call and holds them until
 * the promise settles. It rejects where \`${name}\` throws. Its options, which come last, take a \`signal\`,
 * and after an abort it rejects with the signal's reason. After an abort, or if a buffer is taken away
 * meanwhile, each element of an output holds either its old value or its final one.
 *
${example.replaceAll(new RegExp(`\\b${name}\\(`, 'g'), `await ${name}Async(`)}`;
}

/**
 * @param {Member} member
 * @param {string} bindKernel The function that makes a synchronous kernel.
 * @returns {Made[]}
 */
function functionsOf(member, bindKernel) {
  const { kind, name, comment, type, parameters } = member;
  if (kind === 'bound') {
    return [{ name, comment, type, making: `${binderOf(name)}(${parameters.join(', ')})` }];
  }
  if (kind !== 'kernel') return [];
  const given = `(solver, kernels, '${name}', ${name}Kernel)`;
  const asyncType = type.endsWith('>') ? `${type.slice(0, -1)}, true>` : `${type}<true>`;
  return [
    { name, comment, type, making: bindKernel + given },
    {
      name: `${name}Async`,
      comment: asyncComment(member),
      type: asyncType,
      making: `bindKernelAsync<${asyncType}>${given}`,
    },
  ];
}

/**
 * Imports what {@link functionsOf} names. A signature is declared beside its function, or for a kernel
 * in `kernels/signatures.ts`.
 * @param {Member[]} members
 * @param {string} bindKernel
 */
function importsFor(members, bindKernel) {
  const lines = members.flatMap(({ kind, name, file, type }) => {
    if (kind !== 'bound' && kind !== 'kernel') return [];
    const value = kind === 'bound' ? binderOf(name) : `${name} as ${name}Kernel`;
    const signature = /^\w+/.exec(type)?.[0];
    const home = kind === 'bound' ? file : 'kernels/signatures';
    return [
      `import { ${value} } from '../../${file}.js';`,
      ...(signature ? [`import type { ${signature} } from '../../${home}.js';`] : []),
    ];
  });
  const binders = `import { ${bindKernel}, bindKernelAsync } from '../../kernels/bind.js';`;
  return [...(members.some(({ kind }) => kind === 'kernel') ? [binders] : []), ...new Set(lines)];
}

/**
 * Each function is bound by itself, which lets a bundler drop the ones that a program does not use.
 * @param {Member[]} members
 * @param {string} selection
 */
function entryPoint(members, selection) {
  const passedOn = members
    .filter(({ kind }) => kind === 'type' || kind === 'value')
    .map(
      ({ kind, name, file }) =>
        `export ${kind === 'type' ? 'type ' : ''}{ ${name} } from '../../${file}.js';`,
    );
  const made = members.flatMap((member) => functionsOf(member, 'bindBuiltInKernel'));
  const declared = made.map(
    ({ name, comment, type, making }) =>
      `\n${comment.replace(/\*\/$/, '* @function\n */')}\nexport const ${name}: ${type} = /* @__PURE__ */ ${making};`,
  );
  return [
    MODULE_COMMENT,
    `import { kernels, solver } from '../../backend/${selection}.js';`,
    ...importsFor(members, 'bindBuiltInKernel'),
    `export type { Backend, Kernels, Region, Solver, Verdict } from '@arrayborrow/contract';`,
    `export { backendInfo } from '../../backend/${selection}.js';`,
    `export { type Api, withBackend } from '../with-backend.js';`,
    ...passedOn,
    ...declared,
  ];
}

/**
 * It names each member, because spreading a module's namespace would stop bundlers from dropping any.
 * @param {Member[]} members
 */
function bindAll(members) {
  const values = members.filter(({ kind }) => kind === 'value');
  const made = members.flatMap((member) => functionsOf(member, 'bindKernel'));
  return [
    `import type { Kernels, Solver } from '@arrayborrow/contract';`,
    `import type * as api from './index.js';`,
    ...importsFor(members, 'bindKernel'),
    ...values.map(({ name, file }) => `import { ${name} } from '../../${file}.js';`),
    `export function bindAll(solver: Solver, kernels: () => Kernels): Omit<typeof api, 'backendInfo' | 'withBackend'> {`,
    '  return {',
    ...values.map(({ name }) => `    ${name},`),
    ...made.map(({ name, type, making }) => `    ${name}: ${making} satisfies ${type},`),
    '  };',
    '}',
  ];
}

/**
 * The same entry point, which also installs the interface for native addons. The `node` export
 * condition selects it, so that a browser bundle carries none of that.
 * @param {string} source
 * @param {string} selection
 */
function entryPointForNode(source, selection) {
  return [
    `import { installAddonInterface } from '../../addon/install.js';`,
    `import { solver } from '../../backend/${selection}.js';`,
    `export * from '${source}';`,
    'installAddonInterface(solver);',
  ];
}

/**
 * The lines of each file in `src/entry/generated`, by name.
 * @param {Member[]} members
 */
export function entryFiles(members) {
  /** @type {Record<string, string[]>} */
  const files = { 'bind-all': bindAll(members) };
  for (const [name, selection] of Object.entries(SELECTIONS)) {
    files[name] = entryPoint(members, selection);
    files[`${name}.node`] = entryPointForNode(`./${name}.js`, selection);
  }
  for (const name of EXTRAS) {
    const source = `../../${name}/index.js`;
    // A production bundle must be able to drop all of core, so such an entry point installs nothing.
    files[`${name}.node`] = WITH_PRODUCTION.includes(name)
      ? [`export * from '${source}';`]
      : entryPointForNode(source, SELECTIONS.index);
  }
  return files;
}

/**
 * The files that the CommonJS build reads in place of those, and beside them. They are never written.
 * @param {Member[]} members
 * @param {Record<string, Function>} real The functions that the stubs stand for.
 */
export function deferringFiles(members, real) {
  /** @type {Record<string, string[]>} */
  const files = {
    'deferred-all': [`export * from './bind-all.js';`],
    'deferred-addon': [`export * from '../../addon/calls.js';`],
    // A function that needs no backend has one stub, so that it is the same on every entry point.
    plain: [STUB_IMPORTS],
  };
  const stubs = [STUB_IMPORTS];
  for (const part of new Set(members.flatMap((member) => partOf(member) ?? []))) {
    const within = members.filter((member) => partOf(member) === part);
    const made = within.flatMap((member) => functionsOf(member, 'bindBuiltInKernel'));
    const plain = within.filter(({ kind }) => kind === 'value');
    files[`deferred-${part}`] = [
      ...importsFor(within, 'bindBuiltInKernel'),
      ...made.map(({ name, making }) => `export const ${name} = (solver, kernels) => ${making};`),
      ...plain.map(({ name, file }) => `export { ${name} } from '../../${file}.js';`),
    ];
    stubs.push(
      ...made.map(({ name }) =>
        stub(name, part, `${name}(solver, kernels)`, parametersLike(real[name])),
      ),
    );
    files.plain.push(
      ...plain.map(({ name }) => stub(name, part, name, parametersLike(real[name]))),
    );
  }
  const rehomed = members.map((member) =>
    member.kind === 'value' && partOf(member) ? { ...member, file: PLAIN } : member,
  );
  files['bind-all'] = bindAll(rehomed);
  const atImport = rehomed.filter(({ kind }) => kind === 'type' || kind === 'value');
  for (const [name, selection] of Object.entries(SELECTIONS)) {
    files[name] = [...entryPoint(atImport, selection), ...stubs];
  }
  return files;
}

import { join } from 'node:path';
import { guideFiles, inMenuOrder, SECTION_ORDER } from './guides.mjs';

/** Where the playground is within the site. */
export const PLAYGROUND = 'playground/index.html';

/**
 * TypeDoc's configuration.
 * @param {string} root The top of a checkout.
 * @returns {import('typedoc').TypeDocOptions}
 */
export function typedocOptions(root) {
  return {
    name: 'arrayborrow',
    // Its `files` are the entry points.
    tsconfig: join(root, 'docs/site/tsconfig.api.json'),
    readme: join(root, 'README.md'),
    projectDocuments: inMenuOrder([...guideFiles(root), join(root, 'CONTRIBUTING.md')]),
    alwaysCreateEntryPointModule: true,
    sortEntryPoints: false,
    excludeInternal: true,
    excludeExternals: true,
    // Each package has its own `typecheck`.
    skipErrorChecking: true,
    disableSources: true,

    // Helper types are left unexported on purpose, so that they are promised to nobody.
    validation: { notExported: false, notDocumented: true, invalidLink: true, invalidPath: true },
    packagesRequiringDocumentation: [
      '@arrayborrow/core',
      '@arrayborrow/contract',
      '@arrayborrow/conformance',
    ],
    requiredToBeDocumented: [
      'Module',
      'Enum',
      'EnumMember',
      'Variable',
      'Function',
      'Class',
      'Interface',
      'Property',
      'Method',
      'Accessor',
      'TypeAlias',
    ],

    groupOrder: [...SECTION_ORDER, 'Functions', 'Classes', 'Interfaces', 'Type Aliases', '*'],
    navigation: { includeGroups: true, includeFolders: false },
    navigationLinks: { Playground: PLAYGROUND },
    highlightLanguages: [
      'typescript',
      'javascript',
      'json',
      'shellscript',
      'rust',
      'toml',
      'python',
    ],
    customCss: join(import.meta.dirname, 'site.css'),
    headings: { readme: false },
    useFirstParagraphOfCommentAsSummary: true,
    // A helper type has no page, but most functions return this one, and it is an `NdView`.
    externalSymbolLinkMappings: {
      '@arrayborrow/core': { ViewOf: '../interfaces/_arrayborrow_core.NdView.html' },
    },
    searchInDocuments: true,
    includeHierarchySummary: false,
    visibilityFilters: {},
    hideGenerator: true,
    logLevel: 'Warn',
  };
}

/** The folders of `src`, lowest layer first. A folder imports only from earlier lines, types included. */
const LAYERS = [
  ['base'],
  ['dtype'],
  ['ledger'],
  ['memory'],
  ['layout'],
  ['borrow'],
  ['view'],
  ['ops'],
  ['convert', 'kernels', 'threads'],
  ['backend'],
  ['npy', 'interop', 'heap', 'addon', 'dev'],
  ['wasm-bindgen'],
  ['entry'],
];

/** @param {string[]} folders */
const within = (folders) => `^src/(${folders.join('|')})/`;

/** @type {import('dependency-cruiser').IConfiguration} */
module.exports = {
  forbidden: [
    ...LAYERS.flatMap((folders, layer) =>
      folders.map((folder) => ({
        name: `layer-${folder}`,
        severity: /** @type {const} */ ('error'),
        from: { path: within([folder]) },
        to: { path: '^src/', pathNot: within([folder, ...LAYERS.slice(0, layer).flat()]) },
      })),
    ),
    {
      name: 'in-no-layer',
      severity: 'error',
      from: { path: '^src/', pathNot: within(LAYERS.flat()) },
      to: {},
    },
  ],
  options: { tsPreCompilationDeps: true, includeOnly: '^src/' },
};

import { existsSync } from 'node:fs';

/**
 * The public API of the main entry point: what each file of `src` exports to users. The pinned entry
 * points and `withBackend` are made from this table too.
 *
 * A name is looked up in its file, as one of:
 * - `bindName`, a function that makes it for a backend. Its parameters are `solver`, `kernels` or both,
 *   and its comment and return type become those of the public function.
 * - a `KernelDefinition`, which gives a synchronous and an asynchronous function.
 * - any other export, which is passed on as it is.
 *
 * `'*'` stands for every export of the file.
 *
 * @type {Readonly<Record<string, readonly string[] | '*'>>}
 */
export const API = {
  'base/borrow-info': '*',
  'base/errors': '*',

  'dtype/buffer-format': ['fromBufferFormat', 'toBufferFormat', 'BufferFormatOptions'],
  'dtype/descr': ['fromDescr', 'toDescr', 'Descr', 'DescrField'],
  'dtype/descriptor': ['DType', 'DTypeKind', 'Field'],
  'dtype/dtype': ['dtype', 'DTypeOptions'],
  'dtype/ids': [
    'Complex',
    'DTypeId',
    'ElementOf',
    'InputOf',
    'ObjectId',
    'RecordId',
    'SubArrayId',
    'TypedArrayOf',
  ],
  'dtype/record': ['record'],
  'dtype/spec': ['DTypeSpec', 'IdOf', 'RecordSpec', 'SubArraySpec'],

  'memory/source': ['Source'],

  'layout/rank': ['Axes', 'Nested', 'ShapeSpec'],
  'layout/raw': ['Raw'],
  'layout/slice': ['SliceSpec'],
  'layout/slice-range': ['SliceRange'],
  'layout/strides': ['Order'],

  'borrow/acquire': ['AcquireOptions'],
  'borrow/iterator': ['Values'],
  'borrow/observe': ['setDebug', 'ConflictEvent'],
  'borrow/options': ['BorrowOptions', 'VerifyOptions'],
  'borrow/wait': ['WaitOptions'],

  'view/allocate': ['zeros', 'arange', 'ArangeOptions', 'ZerosOptions'],
  'view/guard-types': '*',
  'view/nd-view': ['type NdView'],
  'view/view': ['view', 'ViewOptions'],
  'view/zeros-like': ['zerosLike'],

  'ops/acquire-all': ['acquireAll'],
  'ops/borrow': ['borrow'],
  'ops/checked': ['checked', 'CheckedOptions'],
  'ops/explain': ['explain'],
  'ops/live-borrows': ['liveBorrows'],
  'ops/move': ['transfer', 'resize'],
  'ops/overlaps': ['overlaps', 'OverlapsOptions'],
  'ops/request': ['BorrowRequest', 'Guards'],

  'convert/convert': ['array', 'asView'],
  'convert/expected': ['Expected'],
  'convert/signatures': ['ArrayOptions'],

  'kernels/operand-types': ['ArithmeticId', 'Destination', 'KernelInput'],
  'kernels/options': ['AbortOptions', 'ReduceOptions'],
  'kernels/table': '*',
  'kernels/threads': ['setThreads'],

  'threads/hand-over': ['handOver'],
  'threads/handle': ['SharedHandle', 'ShareOptions'],
  'threads/lifeline': ['lifeline', 'reclaim', 'Lifeline'],
  'threads/share': ['share', 'attach'],
  'threads/take-over': ['takeOver'],
  'threads/ticket': ['GuardTicket'],
  'threads/watch': ['watch', 'NodeWorker'],

  'backend/info': '*',
};

/** The entry points that have this API, each with the file of `src/backend` that selects its backend. */
export const SELECTIONS = { index: 'auto', ts: 'ts', wasm: 'wasm', napi: 'napi' };

/** The other entry points. Each is `src/NAME/index.ts`. After a change, run `node scripts/exports.mjs`. */
export const EXTRAS = ['dev', 'npy', 'interop', 'heap', 'wasm-bindgen'];

/** The entry points that give `src/NAME/production.ts` under the `production` export condition. */
export const WITH_PRODUCTION = EXTRAS.filter((name) =>
  existsSync(new URL(`../src/${name}/production.ts`, import.meta.url)),
);

/**
 * The files that Node reads at import, with all that they import: the error classes, tracing, what selects
 * a backend, and what must see workers start and addons load. Each other file is read at first need.
 */
export const AT_IMPORT = [
  'base/errors',
  'base/stack',
  'borrow/observe',
  'backend/pin',
  'entry/with-backend',
  'threads/watch',
  'addon/install',
];

/**
 * The parts in which those other files are read, each with the beginnings of its files' paths. A file
 * that is in none belongs to `views`, which all the others use.
 * @type {Readonly<Record<string, readonly string[]>>}
 */
export const DEFERRED = {
  addon: ['addon/'],
  convert: ['convert/'],
  formats: ['dtype/buffer-format', 'dtype/descr', 'dtype/flatten', 'dtype/numpy-codes'],
  kernels: ['kernels/'],
  checked: ['ops/checked'],
  ops: ['ops/acquire-all', 'ops/explain', 'ops/live-borrows', 'ops/move', 'ops/overlaps'],
  threads: ['threads/'],
};

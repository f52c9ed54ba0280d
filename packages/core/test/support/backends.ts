import * as napi from '@arrayborrow/core/napi';
import * as ts from '@arrayborrow/core/ts';
import * as wasm from '@arrayborrow/core/wasm';

/** For `describe.each`. */
export const BACKENDS = [
  ['ts', ts],
  ['wasm', wasm],
  ['napi', napi],
] as const;

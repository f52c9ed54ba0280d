/** The interface that native addons call. Most programs have none, so its calls are made at first need. */
import type { Solver } from '@arrayborrow/contract';
import { warn } from '../base/host.js';
import { type Calls, createCalls } from './calls.js';
import { ADDON_VERSION, type AddonInterface, BUFFER_ID } from './protocol.js';

export function createInterface(solver: Solver): AddonInterface {
  const numbers = new Float64Array(BUFFER_ID + 1);
  let made: Calls | undefined;
  const calls = (): Calls => {
    made ??= createCalls(solver, numbers);
    return made;
  };
  return {
    version: ADDON_VERSION,
    layout: numbers.buffer,
    dtype: (json) => calls().dtype(json),
    borrow: (value, type, rank, write, at) => calls().borrow(value, type, rank, write, at),
    memory: (handle, writing) => calls().memory(handle, writing),
    locate: (handle, address) => calls().locate(handle, address),
    release: (handle) => calls().release(handle),
    convert: (value, type, rank, copy, at) => calls().convert(value, type, rank, copy, at),
    allocate: (byteLength) => calls().allocate(byteLength),
    view: (buffer, type) => calls().view(buffer, type),
    fail: (code, message) => calls().fail(code, message),
    warn,
  };
}

/** This copy's implementation of the calls that native addons make. */
import type { Solver } from '@arrayborrow/contract';
import { endStranded, stranded } from '../borrow/stranded.js';
import { beginWriting, borrowAt, closeBorrow, locateBorrow } from './borrows.js';
import { nativeBufferOf } from './native-buffers.js';
import { type AddonInterface, BUFFER_ID, LOCATE } from './protocol.js';
import { createRequests, pack } from './requests.js';
import { blockAt } from './shared-aliases.js';

export type Calls = Omit<AddonInterface, 'version' | 'layout' | 'warn'>;

/** `numbers` is the interface's `layout`. */
export function createCalls(solver: Solver, numbers: Float64Array): Calls {
  const requests = createRequests(solver);
  return {
    ...requests,
    borrow(value, type, rank, write, position) {
      const handle = requests.borrow(value, type, rank, write, position);
      try {
        const borrow = borrowAt(handle);
        const { layout } = borrow.view;
        const { data, id, block } = nativeBufferOf(layout);
        if (block !== undefined) locateBorrow(borrow, block);
        // Last of all, since a tracing listener may have called an addon in the meantime.
        pack(layout, numbers);
        numbers[LOCATE] = data !== undefined && block === undefined ? 1 : 0;
        numbers[BUFFER_ID] = borrow.mayMeetLeases ? 0 : id;
        return handle;
      } catch (error) {
        // A copy, so that only this block pays for a closure.
        const open = handle;
        stranded[stranded.length] = () => closeBorrow(open);
        endStranded();
        throw error;
      }
    },
    memory(handle, writing) {
      const borrow = borrowAt(handle);
      const { layout } = borrow.view;
      layout.memory.require(layout.end);
      if (writing) beginWriting(borrow);
      const { data, buffer } = nativeBufferOf(layout);
      return data ?? (buffer as ArrayBuffer);
    },
    locate(handle, address) {
      const borrow = borrowAt(handle);
      const { layout } = borrow.view;
      const block = blockAt(address, layout.memory.allocation);
      nativeBufferOf(layout).block = block;
      locateBorrow(borrow, block);
    },
    release: closeBorrow,
    view: (buffer, type) => requests.view(buffer, type, numbers),
  };
}

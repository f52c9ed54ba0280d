import { HEAP, type HeapBlock, type HeapMemory } from '../memory/exchange.js';
import { refuseGrowth } from './allocator.js';

const NO_BUFFER = /* @__PURE__ */ new ArrayBuffer(0);

type Listener = (emptied: HeapBlock) => void;

/** The owner of the views of one allocation. It lives for as long as any of them does. */
export class Block<Entry> implements HeapBlock {
  readonly [HEAP]: HeapMemory;
  /** What its registry knows of it. */
  readonly entry: Entry;
  /** One for each copy of the package that has a view of the block. There are none once it is freed. */
  private listeners: Listener[] | undefined = [];

  constructor(heap: HeapMemory, entry: Entry) {
    this[HEAP] = heap;
    this.entry = entry;
  }

  get freed(): boolean {
    return this.listeners === undefined;
  }

  get buffer(): ArrayBufferLike {
    return this.freed ? NO_BUFFER : this[HEAP].buffer;
  }

  grow(): never {
    return refuseGrowth();
  }

  onFree(listener: Listener): void {
    this.listeners?.push(listener);
  }

  /** Cuts off every view of the block. */
  end(): void {
    const { listeners = [] } = this;
    // A copy that knows nothing of heaps has cached this owner's bytes, but not those of a new one.
    const emptied = new Block(this[HEAP], this.entry);
    emptied.listeners = undefined;
    this.listeners = undefined;
    for (const listener of listeners) listener(emptied);
  }
}

/** The crate's types, under their Rust names, as wasm-bindgen's declarations refer to them. */
import type { DTypeId, InputOf, TypedArrayOf } from '../dtype/ids.js';
import type { WasmMemory } from '../ledger/protocol.js';
import type { Reader, ReadGuard, WriteGuard } from '../view/guard-types.js';
import type { NdView } from '../view/nd-view.js';

/** The typed arrays that have a dtype of their own accord. */
type BareArrayOf<Id> = Id extends 'bool'
  ? never
  : TypedArrayOf<Id> | (Id extends 'uint8' ? Uint8ClampedArray : never);

type AnyListsOf<Item> = Item | NdView | Iterable<AnyListsOf<Item>>;

type ListsOf<Item, Rank extends number, Depth extends 0[] = []> = number extends Rank
  ? AnyListsOf<Item>
  : Depth['length'] extends Rank
    ? Item
    : Iterable<NdView | ListsOf<Item, Rank, [...Depth, 0]>>;

/** An array that the module returns. */
export type View<Id extends DTypeId, Rank extends number> = NdView<Id, Rank>;

/** An array that the module writes: a view, a held write guard or, for rank 1, a typed array. */
export type Readwrite<Id extends DTypeId, Rank extends number> =
  NdView<Id, Rank> | WriteGuard<Id, Rank> | (1 extends Rank ? BareArrayOf<Id> : never);

/** An array that the module reads: a view, a held guard or, for rank 1, a typed array. */
export type Readonly<Id extends DTypeId, Rank extends number> =
  Readwrite<Id, Rank> | ReadGuard<Id, Rank>;

/** Values that the module reads: a view or a guard of any dtype, or nested arrays and iterables. */
export type ArrayLike<Id extends DTypeId, Rank extends number> =
  | NdView<DTypeId, Rank>
  | Reader<DTypeId, Rank>
  | ListsOf<InputOf<Id> | (Id extends string ? number | bigint | boolean : never), Rank>;

/** What a module's `heapExports()` returns, and `wasmHeap` takes. */
export interface HeapExports {
  /** The module's memory. */
  readonly memory: WasmMemory;
  /** Returns the address of that many bytes, or 0 if there is no room. */
  malloc(byteLength: number): number;
  /** Takes back what `malloc` gave. */
  free(pointer: number): void;
}

/** The public types of a heap. */
import type { ArrayOptions, Converted } from '../convert/convert.js';
import type { DTypeSpec, FixedId, FixedSpec, IdOf } from '../dtype/index.js';
import type { RankOf, ShapeSpec } from '../layout/rank.js';
import type { ZerosOptions } from '../view/allocate.js';
import type { ReadGuard, WriteGuard } from '../view/guard-types.js';
import type { NdView, ViewOf } from '../view/nd-view.js';
import type { ViewOptions } from '../view/view.js';

/** A view that a heap allocated. Disposing of it, as `using` does, frees it. */
export type HeapView<V extends NdView = NdView> = V & Disposable;

/** Allocates, views and frees arrays in one WebAssembly heap. {@link wasmHeap} makes it. */
export interface WasmHeap {
  /**
   * Allocates a view of zeros, which `using` or {@link WasmHeap.free} frees.
   *
   * @throws {@link LimitError} if the heap has no room.
   * @throws {@link LayoutError} for a malformed shape.
   * @throws {@link DTypeError} for the `'object'` dtype, which has no bytes.
   * @example
   * ```ts
   * using samples = heap.zeros([1024], { dtype: 'float32' });
   * ```
   */
  zeros<const S extends ShapeSpec, D extends FixedId>(
    shape: S,
    options: Omit<ZerosOptions, 'shared'> & { readonly dtype: FixedSpec<D> },
  ): HeapView<NdView<D, RankOf<S>>>;
  /** Takes any dtype, where the first form takes one of fixed size that may be a type parameter. */
  zeros<const S extends ShapeSpec, const T extends DTypeSpec = 'float64'>(
    shape: S,
    options?: Omit<ZerosOptions<T>, 'shared'>,
  ): HeapView<ViewOf<IdOf<T>, RankOf<S>>>;

  /**
   * Copies values into the heap. It takes what `array` takes and fails as that does, leaving nothing
   * allocated. `using` or {@link WasmHeap.free} frees the result.
   *
   * @throws {@link LimitError} if the heap has no room.
   * @example
   * ```ts
   * using pixels = heap.array(imageData.data, { dtype: 'uint8' });
   * ```
   */
  array<V, D extends FixedId, R extends number = never>(
    source: V,
    options: ArrayOptions<DTypeSpec, R> & { readonly dtype: FixedSpec<D> },
  ): NoInfer<HeapView<NdView<D, Converted<V, 'float64', R>['ndim']>>>;
  /** Takes any dtype, where the first form takes one of fixed size that may be a type parameter. */
  array<V, const T extends DTypeSpec = 'float64', R extends number = never>(
    source: V,
    options?: ArrayOptions<T, R>,
  ): NoInfer<HeapView<Converted<V, T, R>>>;

  /**
   * Views what the module allocated at `pointer`. The dtype is `uint8` unless given. If the memory is
   * yours to free, pass the result to {@link WasmHeap.free}.
   *
   * @throws {@link LayoutError} for a null pointer, no `shape` or `byteLength`, or a view that reaches outside the heap.
   * @example
   * ```ts
   * const result = heap.view(Module._render(), { dtype: 'float32', shape: [480, 640] });
   * ```
   */
  view<D extends FixedId, const S extends ShapeSpec = number>(
    pointer: number,
    options: ViewOptions<DTypeSpec, S> & { readonly dtype: FixedSpec<D> },
  ): NdView<D, RankOf<S>>;
  /** Takes any dtype, where the first form takes one of fixed size that may be a type parameter. */
  view<const S extends ShapeSpec = number, const T extends DTypeSpec = 'uint8'>(
    pointer: number,
    options: ViewOptions<T, S>,
  ): ViewOf<IdOf<T>, RankOf<S>>;

  /**
   * Frees the allocation of a view that this heap gave. From then on, every view of those bytes that
   * came from the heap throws {@link DetachedBufferError}. Freeing it again does nothing.
   *
   * @throws {@link BorrowConflictError} while any of the bytes is borrowed. Nothing is freed.
   * @throws {@link LayoutError} if the view is not from this heap, or is only part of an allocation.
   * @throws {@link NotWriteableError} if any of the bytes is frozen.
   * @example
   * ```ts
   * heap.free(result);
   * ```
   */
  free(view: NdView): void;

  /**
   * The address of a guard's first element, to pass to the module while the guard is held.
   *
   * @throws {@link LayoutError} unless the guard is in this heap, aligned, and contiguous in row-major order.
   * @throws {@link ReleasedGuardError} if the guard was released.
   * @example
   * ```ts
   * borrow({ write: { x } }, ({ x }) => Module._scale(heap.pointer(x), x.size, 2));
   * ```
   */
  pointer(guard: ReadGuard | WriteGuard): number;
}

import type { Solver } from '@arrayborrow/contract';
import { readOptions } from '../base/arguments.js';
import { DTypeError } from '../base/errors.js';
import { show } from '../base/text.js';
import type { DTypeId, DTypeSpec, FixedId, FixedSpec, IdOf } from '../dtype/index.js';
import { isAnyView } from '../memory/exchange.js';
import { typedArrayTag } from '../memory/source.js';
import { createZeros, ZEROS_KEYS, type ZerosOptions } from './allocate.js';
import type { Reader } from './guard-types.js';
import type { NdView, ViewOf } from './nd-view.js';
import { type SourceId, toView } from './view.js';

/** A view, a guard or a lease. */
type Model<D extends DTypeId, R extends number> = NdView<D, R> | Reader<D, R>;

/** A typed array of any class, which may be the read-only one that a read guard gives. */
type BareModel = ArrayBufferView & { readonly length: number };

/** The signatures of {@link zerosLike}. */
export interface ZerosLikeFunction {
  /** Takes the shape and dtype of a view, a guard or a lease. */
  <D extends DTypeId, R extends number>(
    model: Model<D, R>,
    options?: ZerosOptions<never>,
  ): NdView<D, R>;
  /** Takes the length and dtype of a typed array. */
  <From extends BareModel>(model: From, options?: ZerosOptions<never>): NdView<SourceId<From>, 1>;
  /** Takes only the shape, with a dtype that may be a type parameter. */
  <D extends FixedId, R extends number = 1>(
    model: Model<DTypeId, R> | BareModel,
    options: ZerosOptions & { readonly dtype: FixedSpec<D> },
  ): NdView<D, NoInfer<R>>;
  /** Takes only the shape. */
  <const T extends DTypeSpec, R extends number = 1>(
    model: Model<DTypeId, R> | BareModel,
    options: ZerosOptions<T> & { readonly dtype: T },
  ): ViewOf<IdOf<T>, NoInfer<R>>;
  /** Takes options that are not known until run time. */
  (model: Model<DTypeId, number> | BareModel, options: ZerosOptions | undefined): NdView;
}

function zerosLike(solver: Solver, model: unknown, given?: ZerosOptions): NdView {
  const { dtype: spec, order, shared } = readOptions('zerosLike', given, ZEROS_KEYS);
  const held = (model as Reader | undefined)?.view;
  const source = isAnyView(held) ? held : model;
  if (!isAnyView(source) && !typedArrayTag(source)) {
    throw new DTypeError(
      `zerosLike takes a view, a guard or a typed array, not ${show(model)}. For a shape, use zeros().`,
    );
  }
  const { shape, dtype } = toView(solver, source);
  return createZeros(solver, shape, { dtype: spec === undefined ? dtype : spec, order, shared });
}

/**
 * Allocates zeros with the shape and dtype of a view, a guard or a typed array, which it does not
 * borrow. As with {@link zeros}, the result is row-major and not shared unless the options say so.
 *
 * @throws {@link DTypeError} if the model is none of those.
 * @throws {@link LimitError} if the runtime cannot allocate that much.
 * @example
 * ```ts
 * const blurred = zerosLike(image);
 * const mask = zerosLike(image, { dtype: 'bool' });
 * ```
 */
export function bindZerosLike(solver: Solver): ZerosLikeFunction {
  return ((model: unknown, options?: ZerosOptions) =>
    zerosLike(solver, model, options)) as ZerosLikeFunction;
}

import { solver } from '../backend/auto.js';
import { DetachedBufferError, DTypeError } from '../base/errors.js';
import { show } from '../base/text.js';
import { checkExpected, type Expected } from '../convert/expected.js';
import { type BaseId, type DTypeSpec, dtype, type IdOf } from '../dtype/index.js';
import type { NdView } from '../view/nd-view.js';
import { createView } from '../view/view.js';
import { checkKeys } from './foreign.js';

/** The part of an ONNX Runtime `Tensor` that is read. */
export interface OnnxTensor {
  /** The element type, such as `'float32'`. */
  readonly type: string;
  /** The length of each axis. */
  readonly dims: readonly number[];
  /** The elements in row-major order. */
  readonly data: ArrayBufferView | readonly string[];
  /** Where the elements are kept. */
  readonly location?: string | undefined;
}

/**
 * Views an ONNX Runtime tensor. A `'string'` tensor has the `'object'` dtype.
 *
 * @throws {@link DetachedBufferError} if the tensor is on a GPU, or was disposed.
 * @throws {@link DTypeError} for `int4` and `uint4`, whose elements are smaller than a byte.
 * @throws {@link DTypeError} or {@link LayoutError} if it is not as `expected`.
 * @example
 * ```ts
 * const logits = fromOnnx(results.logits, { dtype: 'float32', ndim: 2 });
 * ```
 */
export function fromOnnx<const T extends DTypeSpec = DTypeSpec, R extends number = number>(
  tensor: OnnxTensor,
  expected?: Expected<T, R>,
): NoInfer<NdView<BaseId<IdOf<T>>, R>> {
  checkKeys(tensor, 'an ONNX Runtime tensor', ['type', 'dims', 'data']);
  const { type, dims, location = 'cpu' } = tensor;
  if (location !== 'cpu' && location !== 'cpu-pinned') {
    throw new DetachedBufferError(
      location === 'none'
        ? 'Cannot view the tensor: it was disposed.'
        : `Cannot view the tensor: its data is in ${show(location)}. Call await tensor.getData() first.`,
    );
  }
  if (type === 'int4' || type === 'uint4') {
    throw new DTypeError(
      `Cannot view a tensor of ${type}: two elements share each byte. Use view(tensor.data) for the bytes.`,
    );
  }
  const element = dtype(type === 'string' ? 'object' : type);
  return checkExpected(
    createView(solver, tensor.data, { dtype: element, shape: dims }),
    expected,
    'the tensor',
  );
}

/**
 * Views of other libraries' arrays, without a copy. The adapters are typed by structure, so none of
 * those libraries is a dependency.
 *
 * @module @arrayborrow/core/interop
 */
export {
  type ArrowData,
  type ArrowOptions,
  type ArrowType,
  type ArrowVector,
  fromArrow,
} from './arrow.js';
export { fromImageData, type ImageDataLike } from './image-data.js';
export { fromOnnx, type OnnxTensor } from './onnx.js';
export { fromNdarray, type ScijsNdarray, toNdarray } from './scijs.js';
export { fromStdlib, type StdlibNdarray } from './stdlib.js';

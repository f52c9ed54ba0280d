import { borrow, DetachedBufferError, DTypeError, LayoutError } from '@arrayborrow/core';
import { fromImageData, fromOnnx } from '@arrayborrow/core/interop';
import ImageData from '@canvas/image-data';
import { Tensor } from 'onnxruntime-common';
import { describe, expect, test } from 'vitest';

const read = (x) => borrow({ read: { x } }, ({ x }) => x.toArray());

describe('ONNX Runtime', () => {
  test.each([
    ['float32', [1.5, 2]],
    ['uint8', [1, 255]],
    ['int64', [1n, -2n]],
    ['bool', [true, false]],
    ['string', ['a', 'b']],
  ])('a %s tensor is read and written in place', (type, [first, second]) => {
    const tensor = new Tensor(type, [first, second], [2, 1]);
    expect(read(fromOnnx(tensor))).toEqual([[first], [second]]);
    borrow({ write: { x: fromOnnx(tensor) } }, ({ x }) => x.set(1, 0, first));
    expect(tensor.data[1]).toBe(tensor.data[0]);
  });

  test('float16 is read as floats, not as the integers that hold it', () => {
    expect(read(fromOnnx(new Tensor('float16', Uint16Array.of(0x3e00), [])))).toBe(1.5);
  });

  test('tensors without addressable elements are refused', () => {
    const disposed = new Tensor('int8', [1]);
    disposed.dispose();
    expect(() => fromOnnx(disposed)).toThrow(DetachedBufferError);
    expect(() => fromOnnx(Tensor.fromGpuBuffer({}, { dataType: 'float32', dims: [1] }))).toThrow(
      /getData/,
    );
    expect(() => fromOnnx(new Tensor('uint4', Uint8Array.of(1), [2]))).toThrow(DTypeError);
  });
});

describe('ImageData', () => {
  test('is rows of pixels of channels, written in place', () => {
    const image = new ImageData(3, 2);
    const pixels = fromImageData(image);
    expect(`${pixels}`).toBe('uint8[2, 3, 4]');
    borrow({ write: { red: pixels.slice('...', 0), alpha: pixels.slice('...', 3) } }, ({ alpha }) =>
      alpha.set(1, 0, 255),
    );
    expect(image.data.indexOf(255)).toBe((1 * 3 + 0) * 4 + 3);
  });

  test.each([3, 5])('with %i values for a pixel is refused', (length) => {
    expect(() =>
      fromImageData({ width: 1, height: 1, data: new Uint8ClampedArray(length) }),
    ).toThrow(LayoutError);
  });
});

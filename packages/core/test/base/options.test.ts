import { describe, expect, test } from 'vitest';
import { knownOptions, readOptions } from '../../src/base/arguments.js';

const KEYS = ['dtype', 'shape', 'byteOffset', 'byteLength', 'order', 'writeable', 'cast', 'is'];
const read = (options) => readOptions('f', options, KEYS);

describe('the keys of options', () => {
  test.each([
    ['byteoffset', 'byteOffset'],
    ['byte_offset', 'byteOffset'],
    ['byteOfset', 'byteOffset'],
    ['bytesOffset', 'byteOffset'],
    ['byteLenght', 'byteLength'],
    ['hsape', 'shape'],
    ['dtipe', 'dtype'],
    ['writable', 'writeable'],
    ['readOnly', 'writeable'],
    ['fortran_order', 'order'],
    ['type', 'dtype'],
    ['length', 'shape or byteLength'],
  ])('%s is taken for %s, each time', (key, meant) => {
    for (let i = 0; i < 2; i++) {
      expect(() => read({ [key]: 1 })).toThrow(`f has no option "${key}". Did you mean ${meant}?`);
    }
  });

  test.each(['name', 'id', 'data', 'border', 'cost', 'fast', 'shared', 'constructor', '', 'axes'])(
    '%j is ignored',
    (key) => {
      const options = { [key]: 1 };
      expect(read(options)).toBe(options);
    },
  );

  test("a common word beside the real key is the caller's own", () => {
    expect(read({ dtype: 'f4', type: 'weights', shape: [2], size: 2 }).dtype).toBe('f4');
    expect(() => read({ type: 'f4' })).toThrow('Did you mean dtype?');
    expect(() => read({ byteOffset: 0, offset: 4 })).toThrow('Did you mean byteOffset?');
  });

  test('an inherited key counts', () => {
    expect(() => read(Object.create({ offset: 4 }))).toThrow('Did you mean byteOffset?');
  });

  test('a near miss is still found after many other keys', () => {
    for (let i = 0; i < 300; i++) read({ [`key${i}`]: i });
    expect(() => read({ ordre: 'F' })).toThrow('Did you mean order?');
  });

  test('a function that refuses every stray key names the right one if it can', () => {
    expect(() => knownOptions('sum', { dim: 0 }, ['axis'])).toThrow('Did you mean axis?');
    expect(() => knownOptions('sum', { keepdims: true }, ['axis'])).toThrow(
      'sum has no option "keepdims". It takes { axis }.',
    );
  });
});

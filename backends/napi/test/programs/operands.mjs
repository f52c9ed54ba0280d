import { ElementType } from '@arrayborrow/contract';

/** A contiguous float64 operand over the whole of `buffer`. */
export function doubles(buffer) {
  const layout = { byteOffset: 0, shape: [buffer.byteLength / 8], byteStrides: [8], itemsize: 8 };
  return { ...layout, data: new DataView(buffer), type: ElementType.float64, swapped: false };
}

export function filled(buffer, value) {
  new Float64Array(buffer).fill(value);
  return doubles(buffer);
}

export const scalar = (value = 0) => ({
  ...filled(new ArrayBuffer(8), value),
  shape: [],
  byteStrides: [],
});

/** Detaches `buffer` and lets go of its memory. */
export function detach(buffer) {
  structuredClone(buffer, { transfer: [buffer] });
  globalThis.gc();
}

export const nextTask = () => new Promise((resolve) => setImmediate(resolve));

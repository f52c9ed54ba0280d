/** What one would write without a library. Each serves one dtype, so that none is slowed by another. */
import type { Floats } from './operands.js';

export function add(x: Floats, y: Floats, out: Floats): void {
  for (let i = 0; i < out.length; i++) out[i] = x[i] + y[i];
}

export function addStrided(x: Floats, y: Floats, out: Floats): void {
  for (let i = 0; i < out.length; i++) out[i] = x[2 * i] + y[2 * i];
}

export function cast(x: Floats, _: Floats, out: Floats): void {
  for (let i = 0; i < out.length; i++) out[i] = x[i];
}

export function dot(x: Floats, y: Floats): number {
  let total = 0;
  for (let i = 0; i < x.length; i++) total += x[i] * y[i];
  return total;
}

export function sumFloat32(x: Floats): number {
  let total = 0;
  for (let i = 0; i < x.length; i++) total += x[i];
  return total;
}

export function sumFloat64(x: Floats): number {
  let total = 0;
  for (let i = 0; i < x.length; i++) total += x[i];
  return total;
}

export function max(x: Floats): number {
  let most = Number.NEGATIVE_INFINITY;
  for (let i = 0; i < x.length; i++) if (x[i] > most) most = x[i];
  return most;
}

/** Puts the form's question to the library. */
import type { Api, NdView } from '@arrayborrow/core';
import { parseShape, parseSlice } from './parse.js';

/** The form's fields, as typed. */
export type Question = Record<'shape' | 'a' | 'aMode' | 'b' | 'bMode' | 'backend', string>;

export interface Views {
  readonly whole: NdView;
  readonly a: NdView;
  readonly b: NdView;
}

export type Outcome =
  | { readonly kind: 'invalid'; readonly field: keyof Question; readonly error: unknown }
  | {
      readonly kind: 'granted' | 'refused';
      readonly api: Api;
      readonly views: Views;
      readonly error?: unknown;
    };

// A pinned entry point throws on import if it cannot load, which must not take the page with it.
const LOADERS: Readonly<Record<string, () => Promise<Api>>> = {
  ts: () => import('@arrayborrow/core/ts'),
  wasm: () => import('@arrayborrow/core/wasm'),
};
const loaded: Record<string, Promise<Api>> = {};

function take(view: NdView, mode: string, label: string): { release(): void } {
  return mode === 'write' ? view.readwrite({ label }) : view.readonly({ label });
}

function borrowBoth(api: Api, views: Views, question: Question): Outcome {
  const first = take(views.a, question.aMode, 'a');
  try {
    take(views.b, question.bMode, 'b').release();
    return { kind: 'granted', api, views };
  } catch (error) {
    return { kind: 'refused', api, views, error };
  } finally {
    first.release();
  }
}

export async function ask(question: Question): Promise<Outcome> {
  let field: keyof Question = 'backend';
  try {
    loaded[question.backend] ??= LOADERS[question.backend]();
    const api = await loaded[question.backend];
    field = 'shape';
    // No element is ever touched, so even a large array takes no more than address space.
    const whole: NdView = api.zeros(parseShape(question.shape), { dtype: 'uint8' });
    field = 'a';
    const a = whole.slice(...parseSlice(question.a));
    field = 'b';
    const b = whole.slice(...parseSlice(question.b));
    return borrowBoth(api, { whole, a, b }, question);
  } catch (error) {
    return { kind: 'invalid', field, error };
  }
}

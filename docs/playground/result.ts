/** Shows an outcome: the verdict, the grid and the error. */
import type { Api } from '@arrayborrow/core';
import { byId, element } from './dom.js';
import { drawGrid } from './grid.js';
import type { Outcome, Views } from './trial.js';
import { indexAt, windowOf } from './window.js';

const FIELDS = { shape: 'The shape', a: 'Slice a', b: 'Slice b' };

function showVerdict(kind: Outcome['kind'], headline: string, detail: string): void {
  const verdict = byId('verdict');
  verdict.className = kind;
  verdict.replaceChildren(element('strong', {}, headline), ' ', detail);
}

/** A shared byte, if there is one: the library names it when it refuses two writers. */
function sharedByte(api: Api, { a, b }: Views): number | undefined {
  try {
    return api.borrow({ write: { a, b } }, () => undefined);
  } catch (error) {
    if (error instanceof api.BorrowConflictError) return error.byteOffset;
    throw error;
  }
}

function showGrid(api: Api, views: Views, focus: number): void {
  const { shape, size } = views.whole;
  const shown = size > 0 ? windowOf(shape, indexAt(focus, shape)) : undefined;
  byId('grid').replaceChildren(...(shown ? drawGrid(api, views, shown) : []));
  let note = shown ? '' : 'The array has no elements.';
  if (shown?.some((indices, axis) => indices.length < shape[axis])) {
    const ranges = shown.map((indices) => `${indices[0]}:${indices[0] + indices.length}`);
    note = `Only [${ranges.join(', ')}] is drawn. The verdict is on the whole array.`;
  }
  byId('cut').textContent = note;
}

export function show(outcome: Outcome): void {
  const invalid = outcome.kind === 'invalid';
  byId('picture').hidden = invalid;
  byId('explanation').hidden = invalid;
  byId('failure').hidden = outcome.kind === 'granted';
  byId('error').textContent = outcome.kind === 'granted' ? '' : String(outcome.error);
  for (const field of Object.keys(FIELDS)) {
    byId(field).ariaInvalid = String(invalid && outcome.field === field);
  }
  if (invalid) {
    const name: string | undefined = FIELDS[outcome.field as keyof typeof FIELDS];
    const detail = name ? `${name} is not valid.` : 'The backend cannot load.';
    showVerdict('invalid', 'No verdict.', detail);
    return;
  }

  const { kind, api, views } = outcome;
  const byte = sharedByte(api, views);
  const decided = `Decided on the ${api.backendInfo().name} backend.`;
  let reason = 'They share no element.';
  if (byte !== undefined) {
    const modes = kind === 'granted' ? 'but both only read' : 'and at least one writes';
    reason = `They share element [${indexAt(byte, views.whole.shape).join(', ')}], ${modes}.`;
  }
  showVerdict(kind, kind === 'granted' ? 'Granted.' : 'Refused.', `${reason} ${decided}`);
  // Views that do not meet come closest where the later one begins.
  showGrid(api, views, byte ?? Math.max(views.a.byteOffset, views.b.byteOffset));
  byId('explained').textContent = api.explain(views.a, views.b);
}

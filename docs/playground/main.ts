import { byId, element } from './dom.js';
import { show } from './result.js';
import { ask, type Question } from './trial.js';

type Example = Omit<Question, 'backend'>;

const EXAMPLES: Readonly<Record<string, Example>> = {
  Tiles: { shape: '8, 12', a: '1:5, 1:7', aMode: 'write', b: '3:7, 5:11', bMode: 'read' },
  Readers: { shape: '8, 12', a: '2:5', aMode: 'read', b: ':, 4:8', bMode: 'read' },
  Columns: { shape: '6, 10', a: ':, ::3', aMode: 'write', b: ':, 1::3', bMode: 'write' },
  Channels: { shape: '3, 4, 4', a: '..., 0', aMode: 'write', b: '..., 1', bMode: 'write' },
  Steps: { shape: '24', a: '::4', aMode: 'write', b: '2::6', bMode: 'write' },
  Large: { shape: '4000, 4000', a: ':2001, ::2', aMode: 'write', b: '1998:, 900:', bMode: 'read' },
};

const form = byId('form') as HTMLFormElement;
let latest = 0;

async function update(): Promise<void> {
  const turn = ++latest;
  byId('result').ariaBusy = 'true';
  const outcome = await ask(Object.fromEntries(new FormData(form)) as Question);
  // A backend that had to load first may answer after a later question.
  if (turn !== latest) return;
  show(outcome);
  byId('result').ariaBusy = 'false';
}

function fill(example: Example): Promise<void> {
  for (const [name, value] of Object.entries(example)) {
    (form.elements.namedItem(name) as HTMLInputElement | RadioNodeList).value = value;
  }
  return update();
}

for (const [name, example] of Object.entries(EXAMPLES)) {
  const button = element('button', { type: 'button' }, name);
  button.addEventListener('click', () => fill(example));
  byId('examples').append(button);
}
form.addEventListener('input', update);
// A wide grid scrolls, which takes focus to do from the keyboard.
byId('grid').tabIndex = 0;
void fill(EXAMPLES.Tiles);

import { array, borrow, record, zeros } from '@arrayborrow/core';
import { expect, test } from 'vitest';
import { codeOf } from '../support/errors.js';

test.each([
  record({ p: ['u1', [2 ** 27]] }),
  record({ p: ['V1', [2 ** 23]] }),
  record({ p: [record({ a: 'u1' }), [2 ** 12, 2 ** 12]] }),
  `S${2 ** 28}`,
])('an element of %s, which could fill the heap, is a LimitError', (dtype) => {
  borrow({ write: { x: zeros(1, { dtype }) } }, ({ x }) => {
    expect(codeOf(() => x.get(0))).toBe('ERR_LIMIT');
    expect(codeOf(() => x.set(0, { p: [] }))).toBe('ERR_LIMIT');
  });
});

test('such an element is still reached by field, and never converted as a value', () => {
  const dtype = record({ n: 'u1', p: ['u1', [2 ** 27]] });
  const x = zeros(1, { dtype }).field('p');
  expect(borrow({ read: { x } }, ({ x }) => x.get(0, -1))).toBe(0);
  expect(codeOf(() => array({ n: 1, p: new Uint8Array(2 ** 27) }, { dtype }))).toBe('ERR_LIMIT');
});

test('long text reads back whole', () => {
  const text = 'aé字😀'.repeat(5000);
  const x = array(text, { dtype: 'U20001' });
  expect(borrow({ read: { x } }, ({ x }) => x.get())).toBe(text);
});

test('text far too long, and bytes whose buffer is gone, are refused', () => {
  const gone = new Uint8Array(1);
  structuredClone(gone, { transfer: [gone.buffer] });
  borrow({ write: { x: zeros(1, { dtype: 'S5' }) } }, ({ x }) => {
    expect(codeOf(() => x.set(0, 'a'.repeat(2 ** 27)))).toBe('ERR_DTYPE');
    expect(codeOf(() => x.set(0, gone))).toBe('ERR_DTYPE');
  });
});

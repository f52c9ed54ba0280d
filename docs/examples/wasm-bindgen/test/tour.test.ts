import { expect, test } from 'vitest';
import * as module from '../generated/node/index.js';
import { tour } from '../tour.js';
import { EXPECTED } from './expected.js';

test('the module works in Node', () => {
  expect(tour(module)).toEqual(EXPECTED);
});

import { serve } from '@arrayborrow/example-ring-buffer';
import { expect, onTestFinished, test } from 'vitest';
import { visit } from './support/browser.js';

test('the ring buffer example plays every sample once and in order, in Chromium', async () => {
  const server = await serve();
  onTestFinished(() => void server.close());
  const { outcome, logged } = await visit(server.url);
  expect([outcome.length, logged]).toEqual([16_384, []]);
  const tone = (time) => Math.sin((2 * Math.PI * 220 * time) / 32_768) * (1 - time / 16_384);
  const firstWrong = outcome.findIndex((sample, time) => !(Math.abs(sample - tone(time)) < 1e-6));
  expect(firstWrong).toBe(-1);
});

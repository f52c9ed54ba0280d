import { spawn } from 'node:child_process';
import { describe, expect, onTestFinished, test } from 'vitest';
import { entrant, Missing, orMissing } from '../src/harness/contender.js';
import { inCopies } from '../src/harness/copies.js';
import { judge, judgeAmount, median, quantile } from '../src/harness/judge.js';
import { coresOf } from '../src/harness/one-core.js';
import { Disagreement, race } from '../src/harness/race.js';
import { atMost, select, timed } from '../src/harness/row.js';
import { Python } from '../src/peers/python.js';

const PACE = { rounds: 3, ms: 1 };

function fake(name, answer, log = []) {
  return { name, answer: async () => answer, time: async () => log.push(name) };
}

describe('a race', () => {
  test('times nobody if the answers differ, and says who gave which', async () => {
    const log = [];
    const run = race([fake('a', '1', log), fake('b', '2', log), fake('c', '1', log)], PACE);
    await expect(run).rejects.toThrow(Disagreement);
    await expect(run).rejects.toThrow('a, c: 1; b: 2');
    expect(log).toEqual([]);
  });

  test('interleaves the contenders, rotates who starts, and drops the warm-up', async () => {
    const log = [];
    const times = await race([fake('a', '1', log), fake('b', '1', log)], PACE);
    expect(log.join('')).toBe('abbaabbaab');
    expect(times).toEqual({ a: [5, 8, 9], b: [6, 7, 10] });
  });

  test.runIf(process.platform === 'linux')(
    'shares one core with a peer in another process, and then lets go',
    async () => {
      const child = spawn('sleep', ['60']);
      onTestFinished(() => void child.kill());
      const cores = () => [process.pid, child.pid].map(coresOf);
      const before = cores();
      const during = [];
      const time = async () => during.push(...cores());
      await race([fake('a', '1'), { ...fake('b', '1'), pid: child.pid, time }], PACE);
      expect([...new Set(during)]).toEqual([expect.stringMatching(/^\d+$/)]);
      expect(cores()).toEqual(before);
    },
  );

  test('goes on without a peer that cannot load, and keeps the reason', async () => {
    const peer = await orMissing('peer', () => Promise.reject(new Error('not installed\nmore')));
    const times = await race([fake('a', '1'), entrant('b', peer, () => fake('b', '2'))], PACE);
    expect(times.a).toHaveLength(3);
    expect(times.b).toEqual(new Missing('b', 'not installed'));
  });

  test('takes each round with the next copy, and checks the answers of all', async () => {
    const copies = (answerOf) =>
      inCopies(2, (copy) => [
        { ...fake('a', answerOf(copy)), time: async () => copy },
        fake('b', '1'),
        new Missing('c', 'not installed'),
      ]);
    const times = await race(
      copies(() => '1'),
      PACE,
    );
    expect(times.a).toEqual([0, 1, 0]);
    expect(times.c).toEqual(new Missing('c', 'not installed'));
    await expect(
      race(
        copies((copy) => `${1 + copy}`),
        PACE,
      ),
    ).rejects.toThrow('a: 1 or 2; b: 1');
  });

  test('releases what its row held, even after a disagreement', async () => {
    let released = 0;
    const row = timed('g/r', 'Row', atMost(1, 'b', 'a'), (_, held) => {
      held.push({ release: () => released++ });
      return [fake('a', '1'), fake('b', '2')];
    });
    await expect(row.run({}, PACE)).rejects.toThrow(Disagreement);
    expect(released).toBe(1);
  });
});

describe('a verdict', () => {
  const target = { subject: 'ours', baseline: 'theirs', limit: 2 };
  const theirs = [10, 10, 10, 10, 10];

  test('rests on quantiles that sort numbers as numbers', () => {
    expect(median([100, 9, 20])).toBe(20);
    expect(median([4, 1, 3, 2])).toBe(2.5);
    expect(quantile([50, 10, 20, 30, 40], 0.25)).toBe(20);
  });

  test.each([
    ['met', 2, [20, 20, 20, 900, 900]],
    ['within noise', 2.1, [19, 19, 21, 22, 23]],
    ['missed', 2.1, [1, 21, 21, 23, 24]],
    ['missed', 3, [10, 10, 30, 30, 30]],
  ])('is %s at a median ratio of %s', (verdict, ratio, ours) => {
    expect(judge(target, { ours, theirs })).toMatchObject({ verdict, ratio });
  });

  test('is not swayed by a slow spell that covers one more turn of the baseline', () => {
    const times = { ours: [30, 30, 30, 60, 60], theirs: [10, 10, 20, 20, 20] };
    expect(judge(target, times)).toMatchObject({ verdict: 'missed', ratio: 3 });
  });

  test('is never met when either side is missing', () => {
    const gone = new Missing('x', 'why');
    expect(judge(target, { ours: [1], theirs: gone })).toEqual({ ...target, verdict: 'missing' });
    expect(judge(target, { ours: gone, theirs }).verdict).toBe('missing');
    expect(judgeAmount('ts', gone, 200).verdict).toBe('missing');
  });

  test('is missed when a time or an amount is not a number', () => {
    expect(judge(target, { ours: [Number.NaN], theirs: [1] }).verdict).toBe('missed');
    expect(judgeAmount('ts', Number.NaN, 200).verdict).toBe('missed');
  });

  test('allows an amount up to its limit', () => {
    expect(judgeAmount('ts', 200, 200).verdict).toBe('met');
    expect(judgeAmount('ts', 201, 200).verdict).toBe('missed');
  });

  test('cannot be given on a contender that did not run', () => {
    expect(() => judge(target, { theirs })).toThrow("'ours'");
  });
});

test('rows are chosen by prefix, and a prefix that fits none is an error', () => {
  const rows = [{ id: 'borrow/a' }, { id: 'borrow/b' }, { id: 'kernel/a' }];
  expect(select(rows, [])).toEqual(rows);
  expect(select(rows, ['kernel', 'borrow/b'])).toEqual(rows.slice(1));
  expect(() => select(rows, ['kernel', 'nope'])).toThrow("'nope'");
});

test('a Python that cannot start gives an error, not a hang', async () => {
  await expect(new Python('arrayborrow-no-such-python').evaluate('', '1')).rejects.toThrow(
    /ENOENT|stopped/,
  );
});

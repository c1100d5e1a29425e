import { col, createRandom, custom, mean } from '@riesz/core';
import { runStudy, type Study } from '@riesz/study';
import { expect, test } from 'vitest';

const random = createRandom(2);
const rows = Array.from({ length: 120 }, (_, id) => {
  const [x, d] = [random.normal(), id % 2];
  return { x, d, y: x + d + random.normal(), half: Number(id < 60) };
});

/** Each rung is the mean of the two below it, so the paths to the foot number in the billions. */
function ladder(prefix: string, foot: string, call = ''): [string, string][] {
  return Array.from({ length: 46 }, (_, k) => [
    prefix + k,
    k < 2 ? foot : `(${prefix}${k - 1}${call} + ${prefix}${k - 2}${call}) / 2`,
  ]);
}

const over = (rungs: [string, string][]): object => ({
  regressions: Object.fromEntries(rungs.map(([name, of]) => [name, { of, given: ['x', 'd'] }])),
  means: { effect: { of: `f${rungs.length - 1}(d = 1) - f${rungs.length - 1}(d = 0)` } },
});

test.each<[string, object]>([
  ['regressions', { ...over(ladder('f', 'y', '()')), folds: 2, learner: 'gp' }],
  [
    'derived estimates',
    { derived: Object.fromEntries(ladder('a', 'effect')), by: 'half', projection: ['x'] },
  ],
  [
    'computed columns',
    { columns: Object.fromEntries(ladder('c', 'log(x)')), where: 'isMissing(c45) or 1' },
  ],
])('a ladder of %s has the value of its foot', async (_, keys) => {
  const foot = { model: 'custom', ...over([['f0', 'y']]), learner: 'ols', threads: 1 };
  const wanted = (await runStudy(foot as Study, rows)).get('effect');
  const found = (await runStudy({ ...foot, ...keys } as Study, rows)).get('effect');
  expect(Math.abs(found.estimate - wanted.estimate)).toBeLessThan(wanted.se);
});

test('a formula that doubles at each level is refused at once', () => {
  const doubled = ladder('', '').reduce((value) => value.plus(value), col('y'));
  expect(() => custom({ means: { total: mean(doubled) } })).toThrow(/more than 100,000 parts/);
});

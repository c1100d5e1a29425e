import { effect, type EffectOptions } from '@riesz/effect';
import { estimate, type EstimateOptions } from '@riesz/inference';
import { expect, test } from 'vitest';
import { average, leastSquares } from '../../test/plain';
import { coin, drawRows, exact } from '../../test/support';

const rows = drawRows(600, (random) => {
  const x = random.normal();
  const d = coin(random, x);
  return {
    x,
    d,
    y: x + d + random.normal(),
    died: coin(random, x - 0.5 * d),
    arm: random.below(3),
  };
});

const run = (options: Partial<EffectOptions>, settings: EstimateOptions = {}, data = rows) =>
  estimate(effect({ outcome: 'died', treatment: 'd', ...options }), data, {
    ...exact,
    ...settings,
  });

test.each(['all', 'treated'] as const)(
  "unadjusted ratios have Katz's and Woolf's errors, and tests against 1 (%s)",
  async (target) => {
    const result = await run({ target });
    const [a, b, c, d] = [
      [1, 1],
      [1, 0],
      [0, 1],
      [0, 0],
    ].map(([arm, died]) => rows.filter((row) => row.d === arm && row.died === died).length);
    expect(result.estimates.map(({ name }) => name)).toEqual([
      'effect',
      'treated',
      'control',
      'ratio',
      'odds ratio',
    ]);
    for (const [name, value, variance] of [
      ['ratio', a / (a + b) / (c / (c + d)), 1 / a - 1 / (a + b) + 1 / c - 1 / (c + d)],
      ['odds ratio', (a * d) / (b * c), 1 / a + 1 / b + 1 / c + 1 / d],
    ] as const) {
      const { estimate, se, lower, upper, p } = result.get(name);
      expect(estimate).toBeCloseTo(value, 8);
      expect(se / estimate).toBeCloseTo(Math.sqrt(variance), 6);
      expect(Math.sqrt(lower * upper)).toBeCloseTo(value, 8);
      expect(p < 0.05).toBe(lower > 1 || upper < 1);
    }
  },
);

test("the arms' means are those of each arm's regression over all units", async () => {
  const result = await run({ outcome: 'y', covariates: ['x'] }, { weights: 'w' });
  expect(result.estimates.map(({ name }) => name)).toEqual(['effect', 'treated', 'control']);
  for (const [arm, name] of ['control', 'treated'].entries()) {
    const fit = leastSquares(
      rows.filter(({ d }) => d === arm),
      ({ y }) => y,
      ({ x }) => [x],
    );
    expect(result.get(name)).toMatchObject({
      estimate: expect.closeTo(average(rows, fit), 6),
      scale: 'level',
    });
  }
});

test('they come after the groups, and stay out of the band, the bounds and the projections', async () => {
  const result = await run(
    { outcome: 'y', covariates: ['x'] },
    { by: 'arm', sensitivity: true, projection: ['x'] },
  );
  const main = ['effect', 'effect[arm=0]', 'effect[arm=1]', 'effect[arm=2]'];
  expect(result.estimates.slice(0, 5).map(({ name }) => name)).toEqual([...main, 'treated']);
  expect(result.simultaneous?.intervals.map(({ name }) => name)).toEqual(main);
  for (const part of [result.sensitivity?.estimates, result.projections, result.groups?.tests])
    expect(part).toHaveLength(1);
});

test('an arm without events has no ratio', async () => {
  const spared = rows.map((row) => ({ ...row, died: row.d ? 0 : row.died }));
  expect((await run({}, {}, spared)).estimates).toHaveLength(3);
});

test('a derived estimate is read on its own scale, against its own null', async () => {
  const derived = {
    plain: 'treated / control',
    margin: { of: 'effect', null: 0.1 },
    shifted: 'effect - 0.1',
    doubled: { of: '2 * ratio', scale: 'ratio', null: 2 },
  } as const;
  const result = await run({}, { derived });
  const [ratio, own] = [result.get('ratio'), result.get('effect')];
  const near = (value: number) => expect.closeTo(value, 8);
  expect(result.get('plain')).toMatchObject({
    scale: 'ratio',
    p: near(ratio.p),
    lower: near(ratio.lower),
  });
  expect(result.get('doubled')).toMatchObject({ p: near(ratio.p), upper: near(2 * ratio.upper) });
  expect(result.get('margin')).toMatchObject({
    p: near(result.get('shifted').p),
    lower: near(own.lower),
  });
  expect(result.test(['ratio'])).toMatchObject({
    hypothesis: '"ratio" is 1',
    p: expect.closeTo(ratio.p, 4),
  });
  expect(result.derive({ ratio: 'effect / 2' })[0].estimate).toBeCloseTo(own.estimate / 2, 12);
  expect(() => result.derive({ bad: { of: '0 - ratio', scale: 'ratio' } })).toThrow(/above zero/);
  await expect(
    run({}, { derived: { bad: { of: 'ratio', scale: 'ratio', null: 0 } } }),
  ).rejects.toThrow(/"null" must be above zero/);
});

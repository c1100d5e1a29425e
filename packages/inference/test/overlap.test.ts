import { designNamed } from '@riesz/simulate';
import { runStudy } from '@riesz/study';
import { expect, test } from 'vitest';
import { logistic } from './engine/fixtures';
import { balancedOls, codes, coin, draw, runDesign } from './plain';

function effectUnder(chance, n: number, options = {}) {
  const rows = draw(n, (random) => {
    const [a, b, c, state] = [random.normal(), random.normal(), random.normal(), random.below(60)];
    const d = coin(random, chance({ a, b, c, state }));
    return { a, b, c, state: `s${state}`, region: `r${state % 20}`, d, y: a + d + random.normal() };
  });
  const study = {
    model: 'effect',
    outcome: 'y',
    treatment: 'd',
    covariates: ['a', 'b', 'c'],
  } as const;
  return runStudy({ ...study, learner: 'lasso', ...options }, rows);
}

function sequenceUnder(first, second) {
  const rows = draw(600, (random) => {
    const a = random.normal();
    const [d1, b] = [coin(random, first(a)), a / 2 + random.normal()];
    const d2 = coin(random, second(b));
    return { a, d1, b, d2, y: a + b + d1 + d2 + random.normal() };
  });
  const periods = [
    { covariates: ['a'], treatment: 'd1' },
    { covariates: ['b'], treatment: 'd2' },
  ];
  return runStudy(
    {
      model: 'sequence',
      outcome: 'y',
      periods,
      policies: { always: ['1', '1'] },
      learner: 'lasso',
    },
    rows,
  );
}

function slopeUnder(dose, options = {}) {
  const units = draw(300, (random, id) => {
    const [a, b] = [random.normal(), random.normal()];
    return { id, a, b, d: dose(a, b, random.normal()) };
  });
  const copies = 'cluster' in options ? 30 : 1;
  const rows = draw(
    300 * copies,
    (random, i) => ({ ...units[i % 300], y: units[i % 300].d + random.normal() }),
    2,
  );
  return runStudy(
    {
      model: 'slope',
      outcome: 'y',
      treatment: 'd',
      covariates: ['a', 'b'],
      learner: 'ols',
      ...options,
    },
    rows,
  );
}

const overlapWarning = (message: RegExp) => ({
  code: 'weak-overlap',
  message: expect.stringMatching(message),
});

test.each([
  'linear',
  'nonlinear',
  'did',
  'staggered',
  'effect',
  'slope',
  'surrogate',
  'attrition',
  'mediation',
])(
  'the well-behaved design %s gives no warning, unless a linear fit misses its truth',
  async (name) => {
    const { truth } = designNamed(name);
    const results = [await runDesign(name, 300, { learner: 'lasso' }), await runDesign(name, 5000)];
    // A biased fit can land near the truth by luck in the small sample, but not in the large one.
    const missed = results.some(({ estimates }) =>
      estimates.some((own) => Math.abs(own.estimate - truth[own.name]) > own.se),
    );
    for (const result of results)
      expect(codes(result).filter((code) => !(missed && code === 'remaining-bias'))).toEqual([]);
  },
);

test.each(['ols', 'lasso', 'forest', 'auto'])(
  'a region with no treated unit is found, and a confounded one passes (%s)',
  async (learner) => {
    const oneSided = await effectUnder(({ b }) => (b > 0 ? 0.7 : 0), 300, { learner });
    expect(oneSided.warnings).toContainEqual(overlapWarning(/absent.* where b [<>≥] /));
    expect(codes(await effectUnder(({ b }) => logistic(b), 300, { learner }))).toEqual([]);
  },
);

test.each([
  ['a steep propensity', ({ a }) => logistic(3 * a), /where a [<>≥] /],
  ['a small untreated tail', ({ a }) => (a > 1.5 ? 0 : 0.5), /where a [>≥] 1\.\d.* with d = 1/],
  ['a sum of covariates', ({ a, b, c }) => (a + b + c > 0 ? 0.7 : 0), /where the learned weight/],
  ['a corner of two', ({ a, c }) => (a > 0 && c > 0 ? 0 : 0.5), /where [ac] ≥ .* and [ac] ≥ /],
  ['a product of two', ({ a, b }) => Number(a * b > 0), / and /],
])('overlap that fails in %s is found', async (_, chance, message) => {
  expect((await effectUnder(chance, 2000)).warnings).toContainEqual(overlapWarning(message));
});

test('balanced weights hide no failure of overlap, and invent none', async () => {
  const under = (chance) => effectUnder(chance, 1000, { learner: balancedOls });
  expect((await under(({ b }) => (b > 0 ? 0.7 : 0))).warnings).toContainEqual(
    overlapWarning(/absent.* where b /),
  );
  expect((await under(({ a, b, c }) => (a + b + c > 0 ? 0.7 : 0))).warnings).toContainEqual(
    overlapWarning(/where a linear score of the covariates/),
  );
  const sound = await under(({ a, b }) => logistic((a + b) / 2));
  expect(codes(sound)).toEqual([]);
  for (const { after } of sound.regressions[0].representers[0].balance)
    expect(after).toBeCloseTo(0, 8);
});

test('labels that are each too small to notice are found together', async () => {
  const options = { covariates: ['a', 'state'] };
  const { warnings } = await effectUnder(({ state }) => (state % 2) / 2, 1500, options);
  expect(warnings).toContainEqual(overlapWarning(/one value only in 30 levels of "state"/));
  const regions = await effectUnder(({ state }) => (state % 2) * 0.7, 1500, {
    covariates: ['region'],
  });
  expect(regions.warnings).toContainEqual(overlapWarning(/region is one of r\d+, .* or \d+ more/));
  expect(codes(await effectUnder(({ state }) => 0.3 + state / 150, 1500, options))).toEqual([]);
});

test('a rare treatment in large data is still checked', async () => {
  const { warnings } = await effectUnder(({ a }) => (a > 0.5 ? 0 : 0.015), 30_000, {
    learner: 'ols',
  });
  expect(warnings).toContainEqual(overlapWarning(/where a [>≥] 0\.[45]/));
});

test('controls unlike any treated unit do not matter to the effect on the treated', async () => {
  const chance = ({ a }) => (a > 0 ? 0.5 : 0);
  expect(codes(await effectUnder(chance, 1000))).toEqual(['weak-overlap']);
  expect(codes(await effectUnder(chance, 1000, { target: 'treated' }))).toEqual([]);
});

test('the warning suggests the effect on the scarce arm, unless that is the target already', async () => {
  const advice = async (options: object) => {
    const { warnings } = await effectUnder(({ a }) => (a > 0 ? 0.5 : 1), 1000, options);
    return warnings.find(({ code }) => code === 'weak-overlap')!.message;
  };
  expect(await advice({})).toMatch(/ask about the units with d = 0 alone/);
  expect(await advice({ target: 'treated' })).toMatch(/overlap with "where"\.$/);
});

test('the warning names the period in which overlap fails', async () => {
  const [even, oneSided] = [() => 0.5, (value: number) => (value > 0 ? 0.7 : 0)];
  expect((await sequenceUnder(oneSided, even)).warnings).toContainEqual(
    overlapWarning(/where a < /),
  );
  expect((await sequenceUnder(even, oneSided)).warnings).toContainEqual(
    overlapWarning(/period 2.* where b < /),
  );
  expect(codes(await sequenceUnder(even, even))).toEqual([]);
});

test('a dose that its covariates nearly determine is found', async () => {
  expect((await slopeUnder((a, _b, noise) => a * a + noise / 50)).warnings).toContainEqual(
    overlapWarning(/a function of "a"/),
  );
  expect((await slopeUnder((a, b, noise) => a + b + noise / 12)).warnings).toContainEqual(
    overlapWarning(/linear function of "a" and "b"/),
  );
});

test('a dose with variation of its own passes, also when it is given to whole clusters', async () => {
  const dose = (a, _b, noise) => a + noise / 2;
  expect(codes(await slopeUnder(dose))).toEqual([]);
  expect(codes(await slopeUnder(dose, { cluster: 'id' }))).toEqual([]);
});

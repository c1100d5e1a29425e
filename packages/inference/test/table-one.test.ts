import { loadResult } from '@riesz/inference';
import { runStudy } from '@riesz/study';
import { expect, test } from 'vitest';
import { coin, draw, inner, runDesign, total } from './plain';

const rows = draw(300, (random) => {
  const x = random.normal();
  const d = coin(random, x > 0 ? 0.7 : 0.3);
  const place = ['north', 'south', 'west'][Math.floor(3 * random.uniform())];
  return { x, d, place, flag: coin(random, 0.3 + 0.2 * d), y: coin(random, 0.5 - 0.3 * d) };
});
const study = {
  model: 'effect',
  outcome: 'y',
  treatment: 'd',
  covariates: ['x', 'flag', 'place'],
  learner: 'ols',
} as const;
const inArm = (arm: number, name: 'x' | 'flag') =>
  rows.filter(({ d }) => d === arm).map((row) => row[name]);
const mean = (values: number[]) => total(values) / values.length;
const variance = (values: number[]) =>
  total(values.map((value) => (value - mean(values)) ** 2)) / (values.length - 1);

test("Table 1 has Austin's standardised differences, under the weights that the result exports", async () => {
  const result = await runStudy({ ...study, learner: 'ridge', folds: 2 }, rows);
  const [{ treated, covariates }] = loadResult(JSON.stringify(result)).balance!;
  expect(covariates.map(({ name }) => name)).toEqual([
    'x',
    'flag',
    'place=north',
    'place=south',
    'place=west',
  ]);
  expect(treated).toMatchObject({ label: 'd = 1', n: inArm(1, 'x').length });
  const [{ values }] = result.weights('effect');
  const weighted = (arm: number) => {
    const own = [...values].filter((_, i) => rows[i].d === arm);
    return inner(own, inArm(arm, 'x')) / total(own);
  };
  const unit = Math.sqrt((variance(inArm(0, 'x')) + variance(inArm(1, 'x'))) / 2);
  expect(covariates[0].before).toBeCloseTo((mean(inArm(1, 'x')) - mean(inArm(0, 'x'))) / unit, 10);
  expect(covariates[0].after).toBeCloseTo((weighted(1) - weighted(0)) / unit, 10);
  const [p, q] = [1, 0].map((arm) => mean(inArm(arm, 'flag')));
  expect(covariates[1].before).toBeCloseTo(
    (p - q) / Math.sqrt((p * (1 - p) + q * (1 - q)) / 2),
    10,
  );
});

test('least squares moves both arms to the target: everyone, or the treated', async () => {
  const targets = { all: mean(rows.map(({ x }) => x)), treated: mean(inArm(1, 'x')) };
  for (const target of ['all', 'treated'] as const) {
    const [x] = (await runStudy({ ...study, target }, rows)).balance![0].covariates;
    expect(x.treated.weighted).toBeCloseTo(targets[target], 8);
    expect(x.control.weighted).toBeCloseTo(targets[target], 8);
  }
});

test('a covariate with gaps is described as observed, with the share that is missing', async () => {
  const gapped = rows.map((row, i) => (i % 10 ? row : { ...row, x: null }));
  const result = await runStudy({ ...study, covariates: ['x'], missing: 'indicator' }, gapped);
  const [x, missing] = result.balance![0].covariates;
  const treated = gapped.filter(({ d }) => d === 1);
  expect(x.treated.mean).toBeCloseTo(mean(treated.flatMap((row) => row.x ?? [])), 10);
  expect(missing).toMatchObject({
    name: 'x missing',
    treated: { mean: expect.closeTo(mean(treated.map((row) => +(row.x === null))), 10) },
  });
});

test.each([
  ['staggered', 3],
  ['surrogate', 1],
  ['mediation', 1],
  ['quantile-effect', 1],
])('the design %s has %i tables, which least squares balances', async (name, count) => {
  const { balance = [] } = await runDesign(name, 200);
  expect(balance).toHaveLength(count);
  for (const { after } of balance.flatMap(({ covariates }) => covariates))
    expect(after).toBeCloseTo(0, 6);
});

test('a risk ratio has E-values, and an odds ratio or a ratio of means has none', async () => {
  const result = await runStudy(study, rows);
  const { estimate, upper, eValue } = result.get('ratio');
  // A confounder with both risk ratios at E can move a ratio by E² / (2E − 1).
  const reach = (value: number) => value ** 2 / (2 * value - 1);
  expect(reach(eValue!.estimate)).toBeCloseTo(1 / estimate, 10);
  expect(reach(eValue!.interval)).toBeCloseTo(1 / upper, 10);
  expect(result.get('odds ratio').eValue).toBeUndefined();
  const [held] = result.derive({
    held: { of: 'treated / control', scale: 'ratio', null: estimate },
  });
  expect(held.eValue).toEqual({ estimate: 1, interval: 1 });
  const means = await runStudy({ ...study, columns: { z: 'y + 1' }, outcome: 'z' }, rows);
  expect(means.derive({ lift: 'treated / control' })[0].eValue).toBeUndefined();
});

test('arms that a rule splits between them are described, and not weighted', async () => {
  const [{ before, after }] = (await runDesign('survival', 300)).balance![0].covariates;
  expect([typeof before, after]).toEqual(['number', undefined]);
});

test('with several arms, the controls are taken to each treated arm in turn', async () => {
  const keys = {
    outcome: 'x',
    treatment: 'place',
    covariates: ['flag'],
    target: 'treated',
    learner: 'ols',
  } as const;
  const { balance = [] } = await runStudy({ model: 'quantile', ...keys }, rows);
  expect(balance.map(({ treated }) => treated.label)).toEqual(['place = south', 'place = west']);
  for (const { treated, control } of balance.flatMap(({ covariates }) => covariates))
    expect(control.weighted).toBeCloseTo(treated.mean, 8);
});

import { runStudy } from '@riesz/study';
import { expect, test } from 'vitest';
import { average, logistic } from './engine/fixtures';
import { coin, draw, exact, inner, moments, solveGram } from './plain';

const onTreated = {
  ...exact,
  model: 'effect',
  outcome: 'y',
  treatment: 'd',
  target: 'treated',
} as const;
const rows = draw(600, (random, id) => {
  const [x, z] = [coin(random, 0.5), random.normal()];
  const d = coin(random, logistic(x - 1.5));
  return { id, x, z, d, y: d * (1 + 2 * x) + x + z + (1 + d) * random.normal() };
});

/** σ² and ν² of Chernozhukov, Cinelli, Newey, Sharma and Syrgkanis, with least squares in each arm. */
function plainNorms(inputs: (row: (typeof rows)[number]) => number[]) {
  const xs = rows.map((row) => [1, ...inputs(row)]);
  const fit = (weights: number[], target: number[]) => {
    const beta = solveGram(
      xs,
      weights,
      moments(
        xs,
        weights.map((weight, i) => weight * target[i]),
      ),
    );
    return xs.map((x) => inner(x, beta));
  };
  const [d, y] = [rows.map((row) => row.d), rows.map((row) => row.y)];
  const g = [
    fit(
      d.map((own) => 1 - own),
      y,
    ),
    fit(d, y),
  ];
  const [m, p] = [
    fit(
      d.map(() => 1),
      d,
    ),
    average(d),
  ];
  const alpha = d.map((own, i) => (own - ((1 - own) * m[i]) / (1 - m[i])) / p);
  return {
    sigma2: average(y.map((value, i) => (value - g[d[i]][i]) ** 2)),
    nu2: average(alpha.map((value) => value ** 2)),
  };
}

test('the bound on the treated and its benchmark use the published representer over both arms', async () => {
  const sensitivity = { benchmarks: ['x'] };
  const result = await runStudy({ ...onTreated, covariates: ['x'], sensitivity }, rows);
  const [{ scale, stages, benchmarks }] = result.sensitivity!.estimates;
  const [long, short] = [plainNorms(({ x }) => [x]), plainNorms(() => [])];
  expect(stages[0].residual ** 2).toBeCloseTo(long.sigma2, 8);
  expect(stages[0].representer ** 2).toBeCloseTo(long.nu2, 8);
  expect(scale ** 2).toBeCloseTo(long.sigma2 * long.nu2, 7);
  expect(benchmarks[0].stages[0]).toMatchObject({
    outcome: expect.closeTo(1 - long.sigma2 / short.sigma2, 8),
    representer: expect.closeTo(1 - short.nu2 / long.nu2, 8),
  });
});

test('in a trial without covariates, the treated and everyone have one bound and one interval', async () => {
  const [treated, all] = await Promise.all(
    (['treated', 'all'] as const).map(async (target) => {
      const result = await runStudy({ ...onTreated, target, sensitivity: true }, rows);
      return result.sensitivity!.estimates[0];
    }),
  );
  expect(treated.robustness).toBeCloseTo(all.robustness, 10);
  expect(treated.variance).toBeCloseTo(all.variance, 10);
  expect(treated.covariance).toBeCloseTo(all.covariance, 10);
});

test('did has the bound of the effect on the treated of the change', async () => {
  const panel = rows.flatMap(({ id, x, z, d, y }) =>
    [1, 2].map((t) => ({ id, t, x, z, g: 2 * d, y: id + (t - 1) * y })),
  );
  const shared = { covariates: ['x', 'z'], sensitivity: true };
  const keys = { model: 'did', unit: 'id', time: 't', cohort: 'g', outcome: 'y' } as const;
  const did = await runStudy({ ...exact, ...keys, ...shared }, panel);
  const effect = await runStudy({ ...onTreated, ...shared }, rows);
  const [cell, own] = [did, effect].map(({ sensitivity }) => sensitivity!.estimates[0]);
  expect(cell.stages[0].residual ** 2).toBeCloseTo(plainNorms(({ x, z }) => [x, z]).sigma2, 8);
  expect(cell.robustness).toBeCloseTo(own.robustness, 8);
});

test('an interval for the sample leaves the bound as it is', async () => {
  const study = { ...onTreated, covariates: ['x', 'z'], sensitivity: true };
  const [all, own] = [
    await runStudy(study, rows),
    await runStudy({ ...study, population: 'sample' }, rows),
  ];
  expect(own.sensitivity!.estimates[0].scale).toBeCloseTo(all.sensitivity!.estimates[0].scale, 8);
});

test('a regression that borrows from the treated has about the same bound and benchmark', async () => {
  const study = { ...onTreated, covariates: ['x', 'z'], sensitivity: { benchmarks: ['x'] } };
  const [apart, pooled] = await Promise.all(
    [study, { ...study, learner: 'gp', folds: 3 }].map(
      async (own) => (await runStudy(own, rows)).sensitivity!.estimates[0],
    ),
  );
  expect(pooled.scale / apart.scale).toBeCloseTo(1, 1);
  expect(pooled.stages[0].residual / apart.stages[0].residual).toBeCloseTo(1, 1);
  expect(pooled.benchmarks[0].strength.outcome).toBeCloseTo(
    apart.benchmarks[0].strength.outcome,
    1,
  );
});

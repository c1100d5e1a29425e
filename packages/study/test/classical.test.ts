import { createRandom, sum } from '@riesz/core';
import { readTableFile } from '@riesz/io/node';
import { expect, test } from 'vitest';
import { runStudy, type Study } from '../src';

const random = createRandom(7);
const rows = Array.from({ length: 150 }, () => {
  const [x, d] = [random.normal(), Number(random.uniform() < 0.3)];
  const [wait, exit] = [4 + 2 * d, 9].map((mean) => Math.ceil(-mean * Math.log(random.uniform())));
  const y = x + d * (1 + 2 * x) + random.normal();
  return { x, d, y, site: random.below(2), time: Math.min(wait, exit), died: Number(wait <= exit) };
});
const arms = [0, 1].map((arm) => rows.filter(({ d }) => d === arm));
const trial = { model: 'effect', outcome: 'y', treatment: 'd' };
const run = (keys: object) => runStudy({ threads: 1, ...keys } as Study, rows);

test.each([{ seed: 1 }, { seed: 2, repeats: 3 }, { learner: 'forest' }, { by: 'site' }])(
  'without covariates an effect is the difference in means, with its robust error (%o)',
  async (keys) => {
    const [control, treated] = arms.map((arm) => {
      const mean = sum(arm.map(({ y }) => y)) / arm.length;
      return { mean, variance: sum(arm.map(({ y }) => (y - mean) ** 2)) / arm.length ** 2 };
    });
    const result = await run({ ...trial, ...keys });
    expect(result.get('effect').estimate).toBeCloseTo(treated.mean - control.mean, 10);
    expect(result.get('effect').se).toBeCloseTo(Math.sqrt(treated.variance + control.variance), 10);
    expect(result.settings).toMatchObject({
      folds: 1,
      repeats: 1,
      learner: { regression: 'ols', riesz: 'ols' },
    });
  },
);

test("without covariates risks are Kaplan and Meier's, with Greenwood's error", async () => {
  const [control, treated] = arms.map((arm) => {
    let [alive, spread] = [1, 0];
    for (const year of [1, 2, 3, 4]) {
      const atRisk = arm.filter(({ time }) => time >= year);
      const deaths = atRisk.filter(({ time, died }) => time === year && died).length;
      alive *= 1 - deaths / atRisk.length;
      spread += deaths / (atRisk.length * (atRisk.length - deaths));
    }
    return { risk: 1 - alive, variance: alive ** 2 * spread };
  });
  const study = { model: 'survival', time: 'time', event: 'died', treatment: 'd', times: [4] };
  const { estimate, se } = (await run({ ...study, seed: 5 })).get('effect,time=4');
  expect(estimate).toBeCloseTo(treated.risk - control.risk, 8);
  expect(se).toBeCloseTo(Math.sqrt(treated.variance + control.variance), 8);
});

test("without covariates a binary instrument gives Wald's ratio", async () => {
  const data = rows.map((row) => ({ ...row, taken: row.d + row.site / 2 }));
  const gap = (name: 'y' | 'taken') =>
    sum(data.map((row) => ((2 * row.d - 1) * row[name]) / arms[row.d].length));
  const study = { model: 'iv', outcome: 'y', regressors: ['taken'], instruments: ['d'], seed: 4 };
  const { estimate } = (await runStudy(study as Study, data)).get('effect');
  expect(estimate).toBeCloseTo(gap('y') / gap('taken'), 8);
});

test('with ols the answer is the same for any seed, and with heterogeneity', async () => {
  const study = { ...trial, covariates: ['x'], learner: 'ols' };
  const unsplit = (await run({ ...study, folds: 1 })).get('effect');
  for (const keys of [{ seed: 2 }, { seed: 3, repeats: 4 }, { heterogeneity: true }])
    expect((await run({ ...study, ...keys })).get('effect')).toEqual(unsplit);
});

test.each([
  [{ folds: 3, repeats: 2 }, 3],
  [{ covariates: ['x'], learner: 'ols', folds: 3, repeats: 2 }, 3],
  [{ covariates: ['x'], learner: 'lasso', repeats: 2 }, 5],
  [{ covariates: ['x'], learner: { regression: 'ols', riesz: 'lasso' }, repeats: 2 }, 5],
])('a study that sets folds, or learns anything, is split (%j)', async (keys, folds) => {
  const { settings, regressions } = await run({ ...trial, ...keys });
  expect(settings).toMatchObject({ folds, repeats: 2 });
  expect(regressions[0].chosen).toHaveLength(folds);
});

const folder = process.env.RIESZ_DATA;

test.skipIf(!folder).each([1, 2])(
  "castle laws have the effect of R's did (seed %i)",
  async (seed) => {
    const { frame } = await readTableFile(`${folder}/castle.csv`);
    const keys = {
      unit: 'sid',
      time: 'year',
      cohort: 'G',
      outcome: 'l_homicide',
      weights: 'popwt',
    };
    const result = await runStudy({ model: 'did', ...keys, seed, threads: 1 }, frame);
    expect(result.get('overall').estimate).toBeCloseTo(0.05997, 5);
  },
);

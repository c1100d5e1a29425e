import { custom } from '@riesz/core';
import { effect } from '@riesz/effect';
import { estimate, type EstimateOptions, type Result } from '@riesz/inference';
import { mediation, type MediationOptions } from '@riesz/mediation';
import { describe, expect, test } from 'vitest';
import { average, leastSquares, withError } from '../../test/plain';
import {
  coin,
  dataFolder,
  drawRows,
  exact,
  expectSame,
  fault,
  publicData,
} from '../../test/support';

const rows = drawRows(250, (random) => {
  const x = random.normal();
  const d = coin(random, 0.5 * x);
  const [m, k] = [0.5 * d + x + random.normal(), coin(random, d - 0.5)];
  return { x, d, m, k, y: x + d + m + d * m + k + random.normal(), arm: d ? 'course' : 'leaflet' };
});
type Row = (typeof rows)[number];
const keys = { outcome: 'y', treatment: 'd', covariates: ['x'] };

const run = async (
  options: Partial<MediationOptions> = {},
  settings: EstimateOptions = {},
): Promise<Result> =>
  estimate(mediation({ ...keys, mediators: ['m', 'k'], ...options }), rows, {
    ...exact,
    ...settings,
  });

/** The mean of Y(d, M(e)), by two nested regressions. */
function potential(all: Row[], target: string, d: number, e: number): number {
  const inArm = (arm: number): Row[] => all.filter((row) => row.d === arm);
  const outcome = leastSquares(
    inArm(d),
    ({ y }) => y,
    ({ x, m, k }) => [x, m, k],
  );
  return average(
    target === 'all' ? all : inArm(1),
    leastSquares(inArm(e), outcome, ({ x }) => [x]),
  );
}

describe.each(['all', 'treated'] as const)('on %s', (target) => {
  test.each([
    ['usual', 1],
    ['opposite', 0],
  ] as const)(
    "the %s split is a plain implementation's, with its jackknife",
    async (decomposition, d) => {
      const result = await run({ target, decomposition }, { weights: 'w' });
      const indirect = (all: Row[]): number =>
        potential(all, target, d, 1) - potential(all, target, d, 0);
      const share = (all: Row[]): number =>
        indirect(all) / (potential(all, target, 1, 1) - potential(all, target, 0, 0));
      for (const [name, plain] of Object.entries({ indirect, share })) {
        const wanted = withError(rows, plain);
        expect(result.get(name).estimate).toBeCloseTo(wanted.estimate, 8);
        expect(result.get(name).se).toBeCloseTo(wanted.se, 5);
      }
    },
  );

  test("the total is the effect model's effect", async () => {
    const plain = await estimate(effect({ ...keys, target }), rows, exact);
    expectSame(await run({ target }), plain, 'total', 'effect');
  });

  test('direct plus indirect is total under any learner', async () => {
    const result = await run({ target }, { learner: 'lasso', folds: 3 });
    const [direct, indirect, total] = ['direct', 'indirect', 'total'].map(
      (name) => result.get(name).estimate,
    );
    expect(direct + indirect).toBeCloseTo(total, 12);
  });
});

test('it equals its custom spelling, with labels, weights, clusters and groups', async () => {
  const spelt = custom({
    regressions: {
      f: { of: 'y', given: ['x', 'm', 'k', 'd'] },
      high: { of: 'f(d = 1)', given: ['x', 'd'] },
      low: { of: 'f(d = 0)', given: ['x', 'd'] },
    },
    means: {
      indirect: { of: 'high(d = 1) - high(d = 0)' },
      direct: { of: 'high(d = 0) - low(d = 0)' },
    },
    derived: { total: 'indirect + direct' },
  });
  const settings = { ...exact, weights: 'w', cluster: 'school', by: 'sex' };
  const result = await run({ treatment: 'arm', treated: 'course' }, settings);
  expectSame(result, await estimate(spelt, rows, settings));
});

test.each<[string, RegExp, Partial<MediationOptions>, EstimateOptions?]>([
  ['mediator-as-covariate', /"m"/, { covariates: ['m'] }],
  ['outcome-as-mediator', /"y"/, { mediators: ['y'] }],
  ['treatment-as-covariate', /"d"/, { covariates: ['d'] }],
  ['constant-treatment', /one level/, {}, { where: 'd == 0' }],
  ['non-binary-treatment', /"where"/, { treatment: 'w' }],
  ['invalid-option', /one or more/, { mediators: [] }],
])('%s: %s', async (code, message, options, settings) => {
  await expect(run(options, settings)).rejects.toMatchObject(fault(code, message));
});

test.skipIf(!dataFolder)('JOBS II gives the figures of nested least squares', async () => {
  const model = mediation({
    outcome: 'depress2',
    treatment: 'treat',
    mediators: ['job_seek'],
    covariates: 'depress1 econ_hard sex age occp marital nonwhite educ income'.split(' '),
  });
  const { estimates } = await estimate(model, await publicData('jobs2'), exact);
  expect(
    estimates.slice(0, 3).map((each) => `${each.estimate.toFixed(6)} (${each.se.toFixed(6)})`),
  ).toEqual(['-0.011152 (0.007789)', '-0.039289 (0.040019)', '-0.050441 (0.041011)']);
});

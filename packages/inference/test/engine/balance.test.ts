import { custom, type Learner, readInput } from '@riesz/core';
import { estimate, foldHandler } from '@riesz/inference';
import { ols } from '@riesz/learners';
import { Matrix, solve } from 'ml-matrix';
import { describe, expect, test } from 'vitest';
import { balancedOls, draw, inner, runDesign, total } from '../plain';
import { averageEffect, observational, twoStage } from './fixtures';

const rows = observational(240);
const figures = (result) => result.estimates.flatMap(({ estimate, se }) => [estimate, se]);
const closeTo = (values: ArrayLike<number>) => Array.from(values, (x) => expect.closeTo(x, 7));

const nonlinear = {
  regressions: {
    mediator: { of: 'm', given: ['x', 'd'] },
    outcome: { of: 'y', given: ['x', 'm'] },
    squared: { of: 'outcome(m = mediator(d = 1)) ^ 2', given: ['z'] },
  },
  means: { bent: { of: 'if(x > 0, exp(squared() / 9), mediator(d = 0))' } },
};

describe('without folds, balancing by least squares is the cross-fitted estimator', () => {
  test.each([
    ['effect', { weights: 'weight', cluster: 'school', by: 'half' }],
    ['linear', { projection: ['x1_1'] }],
    ['surrogate', { trim: 2 }],
    ['slope', {}],
    ['mediation', {}],
  ])('%s, %o', async (design, options) => {
    const [plain, balanced] = await Promise.all(
      [ols(), balancedOls].map((learner) =>
        runDesign(design, 400, { ...options, learner, folds: 1 }),
      ),
    );
    expect(figures(balanced)).toEqual(closeTo(figures(plain)));
    expect(balanced.regressions[0].representers[0].chosen).toEqual([{ learner: 'balanced' }]);
  });

  const moments = {
    regressions: { f: { of: 'y', given: ['x', 'z'] }, g: { of: 'm', given: ['x', 'z'] } },
    parameters: { slope: 0 },
    moments: [{ of: '(y - f() - slope * (m - g())) * m' }],
  };
  test.each(Object.entries({ nonlinear, moments }))('%s', async (_, definition) => {
    const [plain, balanced] = await Promise.all(
      [ols(), balancedOls].map((learner) =>
        estimate(custom(definition), rows, { learner, folds: 1 }),
      ),
    );
    expect(figures(balanced)).toEqual(closeTo(figures(plain)));
  });
});

test('kernel weights are (K + λ)⁻¹ m on all rows, and multiply held-out residuals', async () => {
  const k = (a: number[], b: number[]) => Math.exp(-total(a.map((x, j) => (x - b[j]) ** 2)) / 4);
  const weigh = (observed: number[][], points: number[][], l: number[]) =>
    solve(
      new Matrix(observed.map((a, i) => observed.map((b, j) => k(a, b) + 0.1 * Number(i === j)))),
      Matrix.columnVector(
        observed.map((a) =>
          inner(
            l,
            points.map((b) => k(a, b)),
          ),
        ),
      ),
    ).to1DArray();
  const riesz: Learner = {
    ...balancedOls,
    balance({ points, q, l }) {
      const inputs = points.inputs.map((_, j) => readInput(points, j));
      const at = Array.from(q, (_, i) => inputs.map((input) => input[i]));
      const weights = weigh(
        at.filter((_, i) => q[i] > 0),
        at,
        [...l],
      );
      return {
        values: q.map((share) => share && weights.shift()! / share),
        summary: { learner: 'k' },
      };
    },
  };
  const result = await estimate(custom(averageEffect), rows, {
    learner: { regression: 'ols', riesz },
  });
  const arms = [1, 0].flatMap((d) => rows.map(({ x, z }) => [x, z, d]));
  const expected = weigh(
    rows.map(({ x, z, d }) => [x, z, d]),
    arms,
    arms.map(([, , d]) => 2 * d - 1),
  );
  expect([...result.weights('effect')[0].values]).toEqual(closeTo(expected));
  const crossFitted = await estimate(custom(averageEffect), rows, { learner: 'ols', folds: 5 });
  expect(result.regressions[0].fit).toEqual(crossFitted.regressions[0].fit);
});

test("a nonlinear formula is linearised at each row's held-out prediction", async () => {
  const regressions = { f: { of: 'y', given: [] } };
  const model = custom({ regressions, means: { square: { of: 'f() ^ 2' } } });
  const few = rows.slice(0, 12);
  const result = await estimate(model, few, { learner: balancedOls, folds: 12 });
  const others = few.map(({ y }) => (total(few.map((row) => row.y)) - y) / 11);
  expect(result.weights('square')[0].values[0]).toBeCloseTo((2 * total(others)) / 12, 9);
});

test('balanced weights give a median the error 1 / (2 f √n), with the density f of each arm', async () => {
  const data = draw(4000, (random, id) => ({ d: id % 2, y: (1 + 2 * (id % 2)) * random.normal() }));
  const model = custom({
    regressions: {
      arm: { of: 'y', given: ['d'], quantile: 0.5 },
      all: { of: 'y', given: [], quantile: 0.5 },
    },
    means: { narrow: { of: 'arm(d = 0)' }, wide: { of: 'arm(d = 1)' }, both: { of: 'all()' } },
  });
  const { estimates } = await estimate(model, data, { learner: balancedOls, folds: 2 });
  const densities = [1, 1 / 3, 2 / 3].map((height) => height / Math.sqrt(2 * Math.PI));
  [2000, 2000, 4000].forEach((n, j) =>
    expect(Math.abs(estimates[j].se * 2 * densities[j] * Math.sqrt(n) - 1)).toBeLessThan(0.15),
  );
});

test('a mean is cross-fitted if one of its regressions cannot be balanced, and known representers stay', async () => {
  const { outcome, bridge } = twoStage.regressions;
  const folds = async (changed) => {
    const model = custom({
      ...twoStage,
      regressions: { outcome, bridge: { ...bridge, ...changed } },
    });
    const { regressions } = await estimate(model, rows, { learner: balancedOls });
    return regressions.map(({ representers: [{ chosen }] }) =>
      chosen.map(({ learner }) => learner),
    );
  };
  expect(await folds({ learner: 'ols' })).toEqual([Array(5).fill('ols'), Array(5).fill('ols')]);
  expect(await folds({ representer: '2 * (1 - d)' })).toEqual([['balanced'], ['known']]);
});

test('targeting with balanced weights leaves no correction, and keeps a risk within 0 and 1', async () => {
  const regressions = {
    late: { of: 'y > 1.5', given: ['x', 'm', 'd'] },
    early: { of: 'late(d = 0)', given: ['x', 'd'] },
  };
  const model = custom({ regressions, means: { risk: { of: 'early(d = 0)' } } });
  const result = await estimate(model, rows, { learner: balancedOls, method: 'targeted' });
  for (const { representers } of result.regressions)
    expect(representers[0].correction).toBeCloseTo(0, 9);
  expect(result.get('risk').estimate).toBeGreaterThan(0);
  const debiased = (await estimate(model, rows, { learner: balancedOls })).get('risk');
  expect(Math.abs(result.get('risk').estimate - debiased.estimate)).toBeLessThan(debiased.se);
});

describe('the pilot', () => {
  const spy = (calls: string[]): Learner => ({
    ...balancedOls,
    learn({ points, l }) {
      calls.push(`learn ${points.inputs.map(({ name }) => name)} on ${l.length}`);
      return { inputs: [points.inputs[1].name.charCodeAt(0)] };
    },
    fit(problem, context) {
      expect(context.hyperparameters).toEqual({
        inputs: [problem.points.inputs[1].name.charCodeAt(0)],
      });
      calls.push('fit');
      return balancedOls.fit(problem, context);
    },
    balance(problem, context) {
      expect(context.hyperparameters).toEqual({
        inputs: [problem.points.inputs[1].name.charCodeAt(0)],
      });
      calls.push('balance');
      return balancedOls.balance!(problem, context);
    },
  });

  test('learns once for all folds and repeats, and fits only what a later target needs', async () => {
    const calls: string[] = [];
    const model = custom({ ...twoStage, means: { crossed: { of: 'bridge(d = 0)' } } });
    await estimate(model, rows, { learner: spy(calls), folds: 2, repeats: 2 });
    const treated = total(rows.map(({ d }) => d));
    expect(calls).toEqual([
      ...[`learn x,m on ${treated}`, 'fit', 'learn x,d on 240', 'balance', 'balance'],
      ...Array(8).fill('fit'),
    ]);
  });

  test("learns for a representer's learner alone, on a part of a large sample", async () => {
    const calls: string[] = [];
    const large = {
      x: new Float64Array(60_000).map((_, i) => Math.sin(i)),
      d: new Float64Array(60_000),
    };
    large.d.fill(1, 0, 30);
    const model = custom({
      regressions: { f: { of: 'x ^ 2', given: ['x', 'd'] } },
      means: averageEffect.means,
    });
    const riesz = spy(calls);
    const learn = (problem, context) => {
      expect(total(readInput(problem.points, 1))).toBe(30);
      expect(problem.q.length / (40_000 * 1.5 ** 0.6)).toBeCloseTo(1, 1);
      return riesz.learn!(problem, context);
    };
    await estimate(model, large, { learner: { regression: 'ols', riesz: { ...riesz, learn } } });
    expect(calls).toEqual([expect.stringMatching(/^learn/), 'balance']);
  });

  test('and the balance step give the same bits when their tasks are cloned and run backwards', async () => {
    const learner: Learner = {
      ...balancedOls,
      spec: 'shrunk',
      learn: ({ l }, { seed }) => ({ factor: [1 - 1 / (9 + Math.abs(total(l)) + (seed % 7))] }),
      balance(problem, context) {
        const { values, summary } = balancedOls.balance!(problem, context);
        return {
          values: values.map((value) => value * context.hyperparameters!.factor[0]),
          summary,
        };
      },
    };
    const steps = new Set();
    const executor = {
      async run(job) {
        const run = await foldHandler(() => learner)(structuredClone(job.shared()));
        for (const task of [...job.tasks].reverse()) {
          steps.add(task.step);
          job.receive(task, structuredClone(await run(structuredClone(task))));
        }
      },
    };
    const model = custom({
      ...nonlinear,
      means: { ...nonlinear.means, level: { of: 'mediator(d = 1)' } },
    });
    const options = { learner, repeats: 2, cluster: 'school' };
    expect(JSON.stringify(await estimate(model, rows, { ...options, executor }))).toBe(
      JSON.stringify(await estimate(model, rows, options)),
    );
    expect([...steps].sort()).toEqual(['balance', 'fold', 'pilot']);
  });
});

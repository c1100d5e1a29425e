import { createRandom, dot, type Learner, type Loss, type Problem, takeProblem } from '@riesz/core';
import { describe, expect, it } from 'vitest';
import { kernel } from '../../src/kernel/kernel';
import { lasso } from '../../src/linear/lasso';
import { ols } from '../../src/linear/ols';
import { ridge } from '../../src/linear/ridge';
import {
  category,
  column,
  confounded,
  context,
  contrast,
  distance,
  largest,
  marked,
  mean,
  numeric,
  pointsOf,
  regression,
  representer,
} from './problems';

const fitted = (learner: Learner, problem: Problem, points = problem.points) =>
  learner.fit(problem, context()).predict(points);

/** Each standardised input's slope and its covariance with the residual. */
function conditions(learner: Learner, p: number) {
  const { x, y, inputs: all } = confounded(150, p);
  const inputs = all.slice(1);
  const fit = learner.fit(regression(inputs, y), context());
  const residuals = fit.predict(pointsOf(inputs)).map((value, i) => y[i] - value);
  return x.map((values, k) => {
    const deviation = distance(
      values,
      values.map(() => mean(values)),
    );
    const at = (value: number) => fit.predict(pointsOf(inputs, { [`x${k}`]: value }, 1))[0];
    return { slope: at(deviation) - at(0), pull: dot(residuals, values) / 150 / deviation };
  });
}

describe('at a fixed penalty', () => {
  it('the lasso meets its optimality conditions, with more inputs than rows', () => {
    const all = conditions(lasso({ penalty: 0.1 }), 200);
    expect(all.filter(({ slope }) => slope !== 0).length).toBeGreaterThan(10);
    for (const { slope, pull } of all) {
      if (slope === 0) expect(Math.abs(pull)).toBeLessThan(0.1 + 1e-5);
      else expect(pull).toBeCloseTo(0.1 * Math.sign(slope), 5);
    }
  });

  it.each([
    [0.3, 40],
    [1e-4, 140],
    [0.01, 200],
  ])('ridge meets its normal equations at %d, with %d inputs', (penalty, inputs) => {
    for (const { slope, pull } of conditions(ridge({ penalty }), inputs))
      expect(pull).toBeCloseTo(penalty * slope, 5);
  });

  it.each([lasso, ridge])('of zero, the fit is least squares', (learner) => {
    const { inputs, y } = confounded(300, 4);
    const problem = regression(inputs, y);
    expect(distance(fitted(learner({ penalty: 0 }), problem), fitted(ols(), problem))).toBeLessThan(
      1e-5,
    );
  });
});

describe.each([
  ['lasso', lasso()],
  ['lasso by theory', lasso({ penalty: 'theory' })],
  ['lasso with curves', lasso({ degree: 2, splines: 2, interactions: true })],
  ['ridge', ridge()],
  ['kernel', kernel()],
])('%s', (_, learner) => {
  const losses: Loss[] = [{ kind: 'squared' }, { kind: 'logit' }, { kind: 'quantile', level: 0.7 }];
  const supported = losses.filter(({ kind }) => learner.losses.includes(kind));

  it('approaches the true regression and the inverse propensity weights', () => {
    const { inputs, y, truth, weight } = confounded(3000, 4);
    expect(distance(fitted(learner, regression(inputs, y)), truth)).toBeLessThan(0.16);
    expect(
      distance(fitted(learner, representer(inputs, contrast), pointsOf(inputs)), weight),
    ).toBeLessThan(0.45);
  });

  it('treats a weight as that many copies of a row, at any scale', () => {
    const { inputs, y, random } = confounded(300, 3);
    const weights = column(300, () => 1 + random.below(3));
    const scaled = weights.map((weight) => weight * 1e-7);
    const pairs = supported.map((loss) => {
      const target = loss.kind === 'logit' ? y.map((value) => Number(value > 0)) : y;
      return [
        regression(inputs, target, { loss }),
        regression(inputs, target, { loss, weights: scaled }),
      ];
    });
    pairs.push([representer(inputs, contrast), representer(inputs, contrast, scaled)]);
    for (const [plain, weighted] of pairs) {
      const copies = [...plain.units].flatMap((unit, j) => Array<number>(weights[unit]).fill(j));
      const repeated = takeProblem(plain, Int32Array.from(copies));
      expect(
        distance(fitted(learner, repeated, plain.points), fitted(learner, weighted)),
      ).toBeLessThan(1e-5);
    }
  });

  it('stays moderate where the formula has mass and the data have none', () => {
    const n = 400;
    const { inputs: base, d, random } = confounded(n, 2);
    const inputs = [
      ...base,
      numeric(
        'constant if treated',
        d.map((arm) => (arm ? 1 : random.normal())),
      ),
      category(
        'region',
        d.map((arm) => random.below(arm ? 3 : 5)),
        6,
      ),
    ];
    const fit = learner.fit(representer(inputs, contrast), context());
    expect(largest(fit.predict(pointsOf(inputs, { d: 1 })))).toBeLessThan(n / 10);
    expect(largest(fit.predict(pointsOf(inputs, { region: 5 })))).toBeLessThan(n / 10);
  });

  it('fits a constant target, no inputs, and a single row', () => {
    for (const loss of supported) {
      for (const [inputs, n] of [
        [confounded(40, 2).inputs, 40],
        [[], 40],
        [confounded(1, 2).inputs, 1],
      ] as const) {
        const values = fitted(
          learner,
          regression(
            [...inputs],
            column(n, () => 0.5),
            { loss },
          ),
        );
        expect(largest(values.map((value) => value - 0.5))).toBeLessThan(1e-6);
      }
    }
  });
});

describe('the dictionary', () => {
  it('holds powers, products and splines on request', () => {
    const { x, inputs } = confounded(500, 2);
    const polynomial = regression(
      inputs,
      x[0].map((value, i) => value ** 3 + value * x[1][i]),
    );
    const bend = regression(
      inputs,
      x[0].map((value) => Math.tanh(2 * value)),
    );
    expect(
      distance(fitted(lasso({ degree: 3, interactions: true }), polynomial), polynomial.l),
    ).toBeLessThan(0.01);
    expect(distance(fitted(ridge({ splines: 6 }), bend), bend.l)).toBeLessThan(0.1);
  });

  it('pools the thin cells of six treatments, and predicts in cells that it never saw', () => {
    const n = 250;
    const { normal, below } = createRandom(2);
    const x = column(n, normal);
    const treatments = [0, 1, 2, 3, 4, 5].map((t) =>
      marked(
        `d${t}`,
        column(n, () => below(2)),
      ),
    );
    treatments[0].values.forEach(
      (_, i, d) => treatments.every(({ values }) => values[i]) && (d[i] = 0),
    );
    const y = column(n, (i) =>
      treatments.reduce(
        (total, { values }) => total + values[i],
        x[i] * treatments[5].values[i] + 0.3 * normal(),
      ),
    );
    const inputs = [numeric('x', x), ...treatments];
    const always = pointsOf(inputs, Object.fromEntries(treatments.map(({ name }) => [name, 1])));
    expect(
      distance(
        fitted(lasso(), regression(inputs, y), always),
        x.map((value) => 6 + value),
      ),
    ).toBeLessThan(0.25);
  });

  it('makes a representer zero in the cells that its formula never visits', () => {
    const { inputs, d } = confounded(300, 3);
    const values = fitted(lasso(), representer(inputs, [contrast[0]]), pointsOf(inputs));
    expect(largest(values.filter((_, i) => d[i] === 0))).toBe(0);
    expect(mean(values)).toBeCloseTo(1, 10);
  });
});

describe('the theoretical penalty', () => {
  it('takes an input when its robust score statistic passes the threshold', () => {
    // Half of Φ⁻¹(1 − 0.05 / ln 200).
    const threshold = 2.348 / 2;
    const taken = new Set<boolean>();
    for (let seed = 1; seed <= 40; seed++) {
      const { normal } = createRandom(seed);
      const x = column(200, normal);
      const y = x.map((value) => 0.2 * value + value ** 2 * normal());
      const scores = x.map((value, i) => (value - mean(x)) * (y[i] - mean(y)));
      const statistic = Math.abs(200 * mean(scores)) / Math.hypot(...scores);
      if (Math.abs(statistic - threshold) < 0.05) continue;
      const { summary } = lasso({ penalty: 'theory' }).fit(
        regression([numeric('x', x)], y),
        context(),
      );
      expect(summary.terms).toBe(statistic > threshold ? 2 : 1);
      taken.add(statistic > threshold);
    }
    expect(taken.size).toBe(2);
  });

  it('does not interpolate the noise where inputs outnumber the rows', () => {
    const { normal } = createRandom(1);
    const inputs = Array.from({ length: 400 }, (_, k) => numeric(`x${k}`, column(100, normal)));
    const y = inputs[0].values.map((value) => 3 * value + normal());
    const problem = regression(inputs, y);
    const fit = lasso({ penalty: 'theory' }).fit(problem, context());
    const residuals = fit.predict(problem.points).map((value, i) => value - y[i]);
    // The noise has a variance of 1.
    expect(dot(residuals, residuals) / 100).toBeGreaterThan(0.3);
    expect(dot(residuals, residuals) / 100).toBeLessThan(1.5);
  });
});

describe.each([ols(), lasso(), lasso({ penalty: 'theory' }), ridge()])(
  'other losses, by $spec',
  (learner) => {
    it('recovers probabilities', () => {
      const { inputs, truth, random } = confounded(3000, 3);
      const chance = truth.map((odds) => 1 / (1 + Math.exp(-odds)));
      const y = chance.map((p) => Number(random.uniform() < p));
      expect(
        distance(fitted(learner, regression(inputs, y, { loss: { kind: 'logit' } })), chance),
      ).toBeLessThan(0.06);
    });

    it('keeps probabilities inside (0, 1) under separation', () => {
      const { inputs, x } = confounded(200, 2);
      for (const y of [x[0].map((value) => Number(value > 0)), x[0].map(() => 0)]) {
        const values = fitted(learner, regression(inputs, y, { loss: { kind: 'logit' } }));
        expect(values.every((p) => p > 0 && p < 1)).toBe(true);
        expect(distance(values, y)).toBeLessThan(0.25);
      }
    });

    it('recovers a quantile when the signal dwarfs the noise', () => {
      const { inputs, y, truth } = confounded(1500, 3);
      const target = y.map((value, i) => value + 999 * truth[i]);
      const values = fitted(
        learner,
        regression(inputs, target, { loss: { kind: 'quantile', level: 0.25 } }),
      );
      expect(
        distance(
          values,
          truth.map((value) => 1000 * value - 0.6745),
        ),
      ).toBeLessThan(0.3);
    });
  },
);

it('refuses options that it does not have', () => {
  expect(() => ridge({ penalty: 'theory' as 'cv' })).toThrow(/"penalty" of ridge/);
  expect(() => lasso({ degree: 0 })).toThrow(/"degree" of lasso/);
});

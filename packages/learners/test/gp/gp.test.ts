import { createRandom, dot, type Loss, type Problem } from '@riesz/core';
import { expect, test } from 'vitest';
import { gp, lasso, ols } from '../../src';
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
} from '../linear/problems';
import { sample } from './sample';

/** The weights of the observed rows. */
function weightsFor(fitted: Problem, problem: Problem, learner = gp()): Float64Array {
  const hyperparameters = structuredClone(learner.learn(fitted, context()));
  const { values } = learner.balance(problem, { ...context(), hyperparameters });
  return values.filter((_, j) => problem.q[j] > 0);
}

const shapes: [string, (x: number[]) => number, number][] = [
  ['a step', (x) => x[0] + 2 * Number(x[1] > 0.7), 0.25],
  ['a kink', (x) => 2 * Math.abs(x[2] - 0.3), 0.2],
  ['a wave', (x) => 1.5 * Math.sin(3 * x[0]), 0.25],
  ['a product with no main effects', (x) => x[3] * x[4], 0.2],
  ['a corner', (x) => 3 * Number(x[0] > 0.4 && x[1] > -0.5), 0.3],
  ['a box of three steps', (x) => 4 * Number(x[0] > 0 && x[1] < 0.5 && x[2] > -0.5), 0.3],
  ['a curve in an index', (x) => 3 * Math.tanh(x[0] + x[1] - x[2] + x[3]), 0.3],
  ['a jump in a score', (x) => 3 * Number(x[0] + x[1] - x[2] + x[3] - x[4] > 0.5), 0.35],
  ['an even curve in a score', (x) => 2 * Math.cos(x[0] + x[1] - x[2] + x[3]), 0.25],
  [
    'two scores beside a curve',
    (x) =>
      Math.abs(x[0] + x[1] - x[2]) + 2 * Math.tanh(2 * (x[1] + x[2] + x[3])) + Math.sin(3 * x[4]),
    0.3,
  ],
  [
    'a tree of depth four',
    (x) =>
      x[0] > -0.3 ? (x[1] > 0 ? (x[2] > -0.5 && x[3] < 0.4 ? 3 : -1) : 1) : x[4] > 0.2 ? -2 : 0.5,
    0.35,
  ],
];

test.each(shapes)('it recovers %s on new points', (_, shape, limit) => {
  const [{ inputs, y }, fresh] = [1, 2].map((seed) => sample(2000, shape, seed));
  const fit = gp().fit(regression(inputs, y), context());
  expect(distance(fit.predict(pointsOf(fresh.inputs)), fresh.truth)).toBeLessThan(limit);
});

test('a line gets no false terms that cost more than thirty coefficients would', () => {
  const line = (x: number[]) => x[0] - x[1];
  const fresh = sample(1000, line, 0, 12);
  const errors = [1, 2, 3, 4, 5, 6, 7, 8].map((seed) => {
    const { inputs, y } = sample(1000, line, seed, 12);
    const fit = gp().fit(regression(inputs, y), context());
    return distance(fit.predict(pointsOf(fresh.inputs)), fresh.truth) ** 2;
  });
  expect(Math.max(...errors)).toBeLessThan(30 / 1000);
});

test('a jump is placed between two rows, and not at the edge of a bin', () => {
  const { inputs, truth, y } = sample(2000, (x) => 20 * Number(x[1] > 0.33), 1);
  const values = gp().fit(regression(inputs, y), context()).predict(pointsOf(inputs));
  expect(largest(values.map((value, i) => value - truth[i]))).toBeLessThan(3);
});

test('a fit does not run away outside its rows', () => {
  const { inputs, y } = sample(500, (x) => x[0] + x[0] * x[1], 1);
  const fit = gp().fit(regression(inputs, y), context());
  const [far, farther] = [100, 1e6].map((x0) => fit.predict(pointsOf(inputs, { x0, x1: 0 })));
  expect(farther).toEqual(far);
  expect(largest(far)).toBeLessThan(3 * largest(y));
});

test('where the noise grows with a long-tailed covariate, it predicts as well as the true line', () => {
  const draw = (n: number, seed: number) => {
    const { x, inputs, random } = sample(n, () => 0, seed, 3);
    const spent = x[0].map((value) => Math.exp(1.2 * value));
    const y = spent.map((value) =>
      random.uniform() < 0.3 ? (value * -Math.log(random.uniform())) / 0.3 : 0,
    );
    return { inputs: [numeric('spent', spent), ...inputs.slice(1)], spent, y };
  };
  const fresh = draw(3000, 99);
  const [own, line] = [gp(), ols()].map((learner) =>
    mean(
      column(6, (seed) => {
        const { inputs, y } = draw(1500, seed);
        const fit = learner.fit(regression(inputs, y), context());
        return distance(fit.predict(pointsOf(fresh.inputs)), fresh.spent);
      }),
    ),
  );
  expect(own).toBeLessThan(1.1 * line);
});

test('the same search finds the terms of a probability and of a quantile', () => {
  const shape = (x: number[]) => 1.5 * x[0] * x[1] + 2 * Number(x[2] > 0.5) - 0.5;
  const [{ inputs, truth, y, random }, fresh] = [1, 2].map((seed) => sample(2000, shape, seed));
  const predict = (target: Float64Array, loss: Loss) =>
    gp()
      .fit(regression(inputs, target, { loss }), context())
      .predict(pointsOf(fresh.inputs));
  const chance = (index: number) => 1 / (1 + Math.exp(-index));
  const events = truth.map((index) => Number(random.uniform() < chance(index)));
  // The best constant is 0.28 from the chances, and 1.76 from the quantiles.
  expect(distance(predict(events, { kind: 'logit' }), fresh.truth.map(chance))).toBeLessThan(0.07);
  const upper = fresh.truth.map((value) => value + 1.2816);
  expect(distance(predict(y, { kind: 'quantile', level: 0.9 }), upper)).toBeLessThan(0.4);
});

test('a cross-fitted representer is far closer than the lasso to a nonlinear inverse propensity', () => {
  const chance = (x: number[]) => 0.15 + 0.7 / (1 + Math.exp(-2 * x[0] * x[1]));
  const { inputs: x, truth: p, random } = sample(5000, chance, 1);
  const d = p.map((value) => Number(random.uniform() < value));
  const inputs = [marked('d', d), ...x];
  const problem = representer(inputs, [[1, { d: () => 1 }]]);
  const truth = d.map((treated, i) => treated / p[i]);
  const [linear, chosen] = [lasso(), gp()].map((learner) =>
    distance(learner.fit(problem, context()).predict(pointsOf(inputs)), truth),
  );
  expect(chosen).toBeLessThan(0.65 * linear);
});

test('sixty idle covariates cost less than their coefficients would', () => {
  const [{ inputs, y }, fresh] = [1, 2].map((seed) => sample(600, (x) => x[0] - x[1], seed, 62));
  const fit = gp().fit(regression(inputs, y), context());
  expect(distance(fit.predict(pointsOf(fresh.inputs)), fresh.truth) ** 2).toBeLessThan(60 / 600);
});

test('a small arm borrows the curve that it shares with a large one', () => {
  const shape = (x: number[]) => 2 * Math.sin(2 * x[0]);
  const [{ inputs, y }, fresh] = [1, 2].map((seed) => sample(1500, shape, seed));
  const d = marked(
    'd',
    column(1500, (i) => Number(i < 30)),
  );
  const outcome = y.map((value, i) => value + d.values[i]);
  const fit = gp().fit(regression([...inputs, d], outcome), context());
  const treated = fit.predict(pointsOf([...fresh.inputs, d], { d: 1 }));
  expect(
    distance(
      treated,
      fresh.truth.map((value) => value + 1),
    ),
  ).toBeLessThan(0.45);
});

test('it finds a slope that differs between the levels of a category', () => {
  const { x, inputs, random } = sample(1500, () => 0, 1);
  const group = category(
    'group',
    column(1500, () => random.below(4)),
    4,
  );
  const truth = column(1500, (i) => [2, -2, 0, 1][group.values[i]] * x[0][i]);
  const y = truth.map((value) => value + random.normal());
  const fit = gp().fit(regression([...inputs, group], y), context());
  expect(distance(fit.predict(pointsOf([...inputs, group])), truth)).toBeLessThan(0.2);
});

test("clusters' random effects are not learned as curves in their covariates", () => {
  const { inputs, y } = sample(40, () => 0, 1);
  const random = createRandom(2);
  const units = Int32Array.from({ length: 1000 }, (_, i) => Math.floor(i / 25));
  const spread = (values: Float64Array) => column(1000, (i) => values[units[i]]);
  const rows = inputs.map(({ name, values }) => numeric(name, spread(values)));
  const problem = regression(
    rows,
    spread(y).map((value) => value + random.normal()),
  );
  const fresh = sample(500, () => 0, 3);
  const [clustered, ignored] = [{ ...problem, units }, problem].map((each) =>
    distance(gp().fit(each, context()).predict(pointsOf(fresh.inputs)), fresh.truth),
  );
  expect(clustered).toBeLessThan(ignored / 1.5);
});

test('three events among 200 rows get no terms of their own', () => {
  const events = column(200, (i) => Number(i < 3));
  for (let seed = 1; seed <= 6; seed++) {
    const [{ inputs }, fresh] = [seed, 99].map((own) => sample(200, () => 0, own, 30));
    const predictions = gp()
      .fit(regression(inputs, events), context())
      .predict(pointsOf(fresh.inputs));
    expect(largest(predictions)).toBeLessThan(0.25);
  }
});

test('a constant target, and one without inputs, give their mean', () => {
  const { inputs, y } = sample(50, () => 3, 1);
  const constant = gp().fit(
    regression(
      inputs,
      column(50, () => 7),
    ),
    context(),
  );
  expect(largest(constant.predict(pointsOf(inputs)).map((value) => value - 7))).toBeLessThan(1e-9);
  const plain = gp().fit(regression([], y), context());
  expect(plain.predict(pointsOf([], {}, 1))[0]).toBeCloseTo(mean(y), 6);
});

test("weights are near the inverse propensities, and each arm's sum to one", () => {
  const { inputs, d, y, weight } = confounded(3000, 4);
  const weights = weightsFor(regression(inputs, y), representer(inputs, contrast));
  expect(distance(weights, weight)).toBeLessThan(0.5);
  expect(dot(weights, d) / 3000).toBeCloseTo(1, 3);
  expect(mean(weights)).toBeCloseTo(0, 3);
});

test('weights balance a step that drives both the treatment and the outcome', () => {
  const { x, inputs, random, y } = sample(2000, (x) => 2 * Number(x[0] > 0.3), 1);
  const step = x[0].map((value) => Number(value > 0.3));
  const all = [
    ...inputs,
    marked(
      'd',
      step.map((on) => Number(random.uniform() < 0.2 + 0.6 * on)),
    ),
  ];
  const weights = weightsFor(regression(all, y), representer(all, contrast));
  // The arms' shares above the step differ by 0.58.
  expect(Math.abs(dot(weights, step)) / 2000).toBeLessThan(0.01);
});

test('weights balance a rule and a score that only the treatment shows', () => {
  const { x, inputs, random, y } = sample(3000, (x) => x[0], 1, 8);
  const rule = column(3000, (i) => Number(x[1][i] > 0 && x[2][i] < 0.5 && x[3][i] > -0.5));
  const score = column(3000, (i) => Number(Math.abs(x[4][i] + x[5][i] - x[6][i] + x[7][i]) > 1.5));
  const d = column(3000, (i) => Number(random.uniform() < 0.1 + 0.4 * rule[i] + 0.4 * score[i]));
  const all = [...inputs, marked('d', d)];
  const weights = weightsFor(regression(all, y), representer(all, contrast));
  // The arms' shares differ by 0.32 in the rule, and by 0.42 in the score.
  expect(Math.abs(dot(weights, rule)) / 3000).toBeLessThan(0.04);
  expect(Math.abs(dot(weights, score)) / 3000).toBeLessThan(0.1);
});

test("in many rows the treatment is surveyed alone, and its terms join those of the outcome's score", () => {
  const n = 9000;
  const { x, inputs, random, y } = sample(n, (x) => Math.abs(x[0] + x[1] - x[2] + x[3]), 1, 8);
  const rule = column(n, (i) => Number(x[1][i] > 0 && x[2][i] < 0.5 && x[3][i] > -0.5));
  const score = column(n, (i) => Number(Math.abs(x[4][i] + x[5][i] - x[6][i] + x[7][i]) > 1.5));
  const d = column(n, (i) => Number(random.uniform() < 0.1 + 0.4 * rule[i] + 0.4 * score[i]));
  // The survey and the kernel number these inputs differently.
  const all = [marked('d', d), numeric('constant', new Float64Array(n)), ...inputs];
  const [learner, problem] = [gp(), representer(all, contrast)];
  const hyperparameters = learner.learn(regression(all, y), context());
  const surveyed = structuredClone(learner.survey(problem, context()));
  expect(hyperparameters.search.brief).toBe(true);
  expect(hyperparameters.derived.length).toBeGreaterThan(0);
  const [alone, ahead] = [undefined, surveyed].map(
    (own) => learner.balance(problem, { ...context(), hyperparameters, surveyed: own }).values,
  );
  expect(ahead).toEqual(alone);
  const weights = alone.filter((_, j) => problem.q[j] > 0);
  // The arms' shares differ by 0.32 in the rule, and by 0.42 in the score.
  expect(Math.abs(dot(weights, rule)) / n).toBeLessThan(0.02);
  expect(Math.abs(dot(weights, score)) / n).toBeLessThan(0.06);
});

test('a score that holds the dose does not hide what selects it', () => {
  const { x, inputs, random } = sample(3000, () => 0, 1, 6);
  const rule = column(3000, (i) => Number(x[3][i] > 0 && x[4][i] < 0.5));
  const dose = rule.map((own) => 2 * own + random.normal());
  const y = dose.map(
    (own, i) => Math.abs(own + x[0][i] + x[1][i] - x[2][i] - 1) + random.normal() / 2,
  );
  const all = [...inputs, numeric('dose', dose)];
  const learner = gp();
  const hyperparameters = learner.learn(regression(all, y), context());
  const shift = representer(all, [
    [1, { dose: (own) => own + 0.5 }],
    [-1, {}],
  ]);
  const { weights } = learner.select(shift, { ...context(), hyperparameters }) as never;
  const sparse = weights.components.filter(({ kind }) => kind === 'sparse');
  const axes = sparse.flatMap(({ terms }) => terms[0].shapes.map(({ axis }) => axis));
  expect(hyperparameters.derived.length).toBeGreaterThan(0);
  expect(axes).toEqual(expect.arrayContaining([3, 4]));
  expect(Math.max(...sparse.map(({ variance }) => variance))).toBeLessThan(100);
});

test('a survey needs no covariate that varies', () => {
  const { inputs, random } = sample(9000, () => 0, 1, 1);
  const d = column(9000, () => Number(random.uniform() < 0.25));
  const all = [marked('d', d), numeric('constant', new Float64Array(9000))];
  const weights = weightsFor(regression(all, inputs[0].values), representer(all, contrast));
  const inverse = d.map((own) => (own ? 1 / mean(d) : -1 / (1 - mean(d))));
  expect(distance(weights, inverse)).toBeLessThan(0.01);
});

test('where the arms do not differ, the weights are all but equal within each', () => {
  const inflations = column(9, (seed) => {
    const { inputs, random, y } = sample(1000, (x) => x[0] * x[1] + Math.sin(2 * x[2]), seed);
    const d = column(1000, () => Number(random.uniform() < 0.9));
    const all = [...inputs, marked('d', d)];
    const weights = weightsFor(regression(all, y), representer(all, contrast));
    return (dot(weights, weights) / 1000) * mean(d) * (1 - mean(d));
  });
  expect(inflations.sort()[4]).toBeLessThan(1.05);
});

test("an outer regression's weights balance the inner one's terms", () => {
  // The inner regression has a wave in x1, of which the outer target shows nothing.
  const { x, inputs, random, y } = sample(1500, (x) => x[0] + Math.sin(3 * x[1]), 1);
  const wave = x[1].map((value) => Math.sin(3 * value));
  const treated = wave.map((value) => Number(random.uniform() < 0.5 + 0.05 * value));
  const all = [...inputs, marked('d', treated)];
  const target = x[0].map((value) => value + random.normal());
  const learner = gp();
  const imbalance = (inner: object[]) => {
    const hyperparameters = learner.learn(regression(all, target), { ...context(), inner });
    const problem = representer(all, contrast);
    const { values } = learner.balance(problem, { ...context(), hyperparameters });
    return (
      Math.abs(
        dot(
          values.filter((_, j) => problem.q[j] > 0),
          wave,
        ),
      ) / 1500
    );
  };
  const alone = imbalance([]);
  expect(alone).toBeGreaterThan(0.03);
  expect(imbalance([learner.learn(regression(inputs, y), context())])).toBeLessThan(alone / 2);
});

test("a slope's weights are those of least squares even when the slope is zero", () => {
  const { x, inputs, random, y } = sample(2000, (x) => x[0], 1);
  const surprise = column(2000, () => random.normal() / 2);
  const all = [
    ...inputs,
    numeric(
      'd',
      surprise.map((value, i) => value + x[0][i]),
    ),
  ];
  const slope = representer(all, [
    [5, { d: (value) => value + 0.1 }],
    [-5, { d: (value) => value - 0.1 }],
  ]);
  const weights = weightsFor(regression(all, y), slope);
  expect(dot(weights, all[5].values) / 2000).toBeCloseTo(1, 3);
  expect(
    distance(
      weights,
      surprise.map((value) => 4 * value),
    ),
  ).toBeLessThan(0.8);
});

test('balancing without a kernel is refused', () => {
  const { inputs } = confounded(50, 2);
  expect(() => gp().balance(representer(inputs, contrast), context())).toThrow(/hyperparameters/);
});

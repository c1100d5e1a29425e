import { createRandom, custom } from '@riesz/core';
import { criticalValue } from '@riesz/core/probability';
import { estimate } from '@riesz/inference';
import { describe, expect, test } from 'vitest';
import { failure, fixed, logistic } from './fixtures';

const exact = { folds: 1, weights: 'weight', learner: 'ols' };
const product = (...sets: number[][]): number[][] =>
  sets.reduce<number[][]>((all, set) => all.flatMap((row) => set.map((v) => [...row, v])), [[]]);
const BOTH = [0, 1];

describe('on a population with a quantile', () => {
  // The noise has density 1 + e on (−½, ½), which a symmetric kernel leaves as it is.
  const grid = Array.from({ length: 2000 }, (_, i) => Math.sqrt(0.25 + (i + 0.5) / 1000) - 1);
  const median = Math.sqrt(1.25) - 1;
  const rows = product(BOTH, BOTH, grid).map(([d, x, e]) => ({
    d,
    x,
    y: d * x,
    v: (1 + d) * e,
    weight: 1 + d * x,
  }));
  const shift = async (method: string, outer: number | undefined, inner = 0) => {
    const truth = (d, x) => d * x + (1 + d) * median;
    const learner =
      outer === undefined
        ? undefined
        : { regression: fixed((d, x) => truth(d, x) + outer * (d + x / 2)) };
    const model = custom({
      regressions: {
        centre: {
          of: 'y',
          given: ['d', 'x'],
          learner: { regression: fixed((d, x) => d * x + inner * (d + x / 2)) },
        },
        middle: { of: 'v + centre()', given: ['d', 'x'], quantile: 0.5, learner },
      },
      means: { effect: { of: 'middle(d = 1) - middle(d = 0)' } },
    });
    return (
      (await estimate(model, rows, { ...exact, method })).get('effect').estimate - 0.6 - median
    );
  };

  test('moving it moves the debiased moment at second order and the plug-in at first', async () => {
    const [far, near] = [await shift('debiased', 0.12), await shift('debiased', 0.06)];
    expect(far / near).toBeGreaterThan(3.4);
    expect(far / near).toBeLessThan(5);
    expect(Math.abs(near)).toBeLessThan(0.006);
    expect(await shift('plugin', 0.06)).toBeCloseTo(0.06, 10);
  });

  test('moving a mean inside its target moves only the plug-in', async () => {
    const moved = async (method: string) =>
      (await shift(method, undefined, 0.1)) - (await shift(method, undefined));
    expect(Math.abs(await moved('debiased'))).toBeLessThan(0.002);
    expect(await moved('plugin')).toBeCloseTo(0.1, 2);
  });
});

describe('on a population with two nested instruments and a nonlinear formula', () => {
  const chance = (value: number, p: number) => (value ? p : 1 - p);
  const rows = product(BOTH, BOTH, BOTH, BOTH, BOTH).map(([u, z1, z2, h1, h2]) => ({
    z1,
    z2,
    h1,
    h2,
    y: 1 + 2 * h2 + (u - 0.5),
    weight: chance(h1, 0.1 + 0.5 * z1 + 0.3 * u) * chance(h2, 0.1 + 0.3 * z2 + 0.3 * h1 + 0.2 * u),
  }));
  // The inner function squared is 1 + 8 h2, and h2 has mean 0.35 + 0.3 h1 given the instrument z1.
  const value = async (method: string, name: string, by: number) => {
    const inner = `1 + 2 * h2 + ${name === 'inner' ? by : 0} * (1 + h2)`;
    const outer = name === 'outer' ? `3.8 + 2.4 * h1 + ${by} * (1 + h1)` : undefined;
    const model = custom({
      regressions: {
        inner: { of: 'y', given: ['h2'], instruments: ['z2'], known: inner },
        outer: { of: 'inner()^2', given: ['h1'], instruments: ['z1'], known: outer },
      },
      means: { ratio: { of: 'outer(h1 = 1) / outer(h1 = 0)' } },
    });
    return (await estimate(model, rows, { ...exact, method })).get('ratio').estimate - 6.2 / 3.8;
  };

  test.each(['inner', 'outer'])(
    'moving %s moves the debiased moment at second order and the plug-in at first',
    async (name) => {
      const shrinkage = async (method: string) =>
        (await value(method, name, 1e-3)) / (await value(method, name, 1e-4));
      expect(await value('debiased', name, 0)).toBeCloseTo(0, 10);
      expect((await shrinkage('debiased')) / 100).toBeCloseTo(1, 1);
      expect((await shrinkage('plugin')) / 10).toBeCloseTo(1, 1);
    },
  );
});

describe.each(['ols', 'ridge', 'lasso', 'forest', 'boosting', 'net', 'auto'])('%s', (learner) => {
  const { normal, uniform } = createRandom(5);
  const rows = Array.from({ length: 1500 }, () => {
    const x = normal();
    const d = Number(uniform() < logistic(0.5 * x));
    const s = x + (1 + d) * normal();
    return { x, d, s, y: s + d + (1 + d / 2) * normal() };
  });
  const [s, y] = [
    ['d', 'x'],
    ['d', 'x', 's'],
  ];

  test.each([
    ['a low quantile inside a mean', { quantile: 0.1 }, {}, 1 - 1.28155 / 2],
    ['a mean inside a high quantile', {}, { quantile: 0.8 }, 1 + 0.84162],
    ['a quantile inside a median', { quantile: 0.75 }, { quantile: 0.5 }, 1 + 0.67449 / 2],
  ])('finds %s', async (_, inner, outer, truth) => {
    const model = custom({
      regressions: {
        inner: { of: 'y', given: y, ...inner },
        outer: { of: 'inner()', given: s, ...outer },
      },
      means: { effect: { of: 'outer(d = 1) - outer(d = 0)' } },
    });
    const found = (await estimate(model, rows, { learner, folds: 2 })).get('effect');
    expect(Math.abs(found.estimate - truth)).toBeLessThan(3 * found.se);
    // The efficient errors of the three are between 0.13 and 0.15.
    expect(found.se).toBeGreaterThan(0.11);
    expect(found.se).toBeLessThan(0.2);
  });
});

test.each([
  [0.1, -1.281552],
  [0.5, 0],
  [0.9, 1.281552],
])('the %d quantile of a lognormal has the analytic error, clustered or not', async (level, z) => {
  const n = 4000;
  const rows = Array.from({ length: n }, (_, i) => {
    const centred = (2 * i + 1) / n - 1;
    return { y: Math.exp(Math.sign(centred) * criticalValue(Math.abs(centred))), g: i % 50 };
  });
  const model = custom({
    regressions: { q: { of: 'y', quantile: level } },
    means: { m: { of: 'q()' } },
  });
  const density = Math.exp(-z - z ** 2 / 2) / Math.sqrt(2 * Math.PI);
  const [plain, clustered] = await Promise.all(
    [undefined, 'g'].map((cluster) => estimate(model, rows, { learner: 'ols', folds: 1, cluster })),
  );
  expect((plain.get('m').se * density) / Math.sqrt((level * (1 - level)) / n)).toBeCloseTo(1, 1);
  expect(clustered.weights('m')[0].values[0]).toBeCloseTo(plain.weights('m')[0].values[0], 2);
});

test('a quantile of a mostly tied outcome is refused', async () => {
  const rows = Array.from({ length: 200 }, (_, i) => ({ y: i % 10 === 0 ? i : 0 }));
  const model = custom({
    regressions: { q: { of: 'y', quantile: 0.5 } },
    means: { m: { of: 'q()' } },
  });
  await expect(estimate(model, rows)).rejects.toMatchObject(failure('no-density', /tied/));
});

test('a quantile in a top code gets a warning, and one below it does not', async () => {
  const { normal } = createRandom(1);
  const rows = Array.from({ length: 500 }, () => ({ y: Math.min(1, normal()) }));
  const codes = async (quantile: number): Promise<string[]> => {
    const model = custom({
      regressions: { q: { of: 'y', quantile } },
      means: { m: { of: 'q()' } },
    });
    return (await estimate(model, rows)).warnings.map(({ code }) => code);
  };
  expect(await codes(0.9)).toContain('tied-quantile');
  expect(await codes(0.5)).toEqual([]);
});

test('a bounded moment that cannot offset its correction takes one step, and warns', async () => {
  const rows = [-2, -1, 0, 1].map((y) => ({ y, weight: 1 }));
  const model = custom({
    regressions: { f: { of: 'y', learner: { regression: fixed(() => 2) } } },
    parameters: { t: 0 },
    moments: [{ of: 'f() - exp(t)' }],
  });
  const result = await estimate(model, rows, exact);
  // The plug-in has exp(t) = 2, where the debiased moment is −0.5 − 2 and its slope is −2.
  expect(result.get('t').estimate).toBeCloseTo(Math.log(2) - 1.25, 8);
  expect(result.get('t').se).toBeCloseTo(Math.sqrt(1.25 / 4) / 2, 8);
  expect(result.warnings.map(({ code }) => code)).toContain('one-step');
});

test('under ols, a logit coefficient has its sandwich standard error', async () => {
  const random = createRandom(1);
  const rows = Array.from({ length: 500 }, () => {
    const x = random.normal();
    return { x, y: Number(random.uniform() < logistic(1.5 * x - 2)), weight: 1 + random.below(3) };
  });
  const model = custom({
    regressions: { p: { of: 'y', given: ['x'], link: 'logit' } },
    means: {
      intercept: { of: 'log(p(x = 0) / (1 - p(x = 0)))' },
      atOne: { of: 'log(p(x = 1) / (1 - p(x = 1)))' },
    },
    derived: { coefficient: 'atOne - intercept' },
  });
  const result = await estimate(model, rows, exact);
  const [a, b] = [result.get('intercept').estimate, result.get('coefficient').estimate];
  const total = (term: (x: number, p: number, y: number, weight: number) => number) =>
    rows.reduce((sum, { x, y, weight }) => sum + term(x, logistic(a + b * x), y, weight), 0);
  const [h0, h1, h2] = [0, 1, 2].map((k) => total((x, p, _, w) => w * p * (1 - p) * x ** k));
  const variance = total(
    (x, p, y, w) => ((w * (y - p) * (h0 * x - h1)) / (h0 * h2 - h1 ** 2)) ** 2,
  );
  expect(total((x, p, y, w) => w * x * (y - p))).toBeCloseTo(0, 6);
  expect(result.get('coefficient').se).toBeCloseTo(Math.sqrt(variance), 7);
});

test('under ols, a logit whose outcomes are separated keeps a bounded correction', async () => {
  const random = createRandom(2);
  const rows = Array.from({ length: 300 }, () => ({ x: random.normal(), d: random.below(2) }));
  const model = custom({
    regressions: { p: { of: 'x > 0', given: ['x', 'd'], link: 'logit' } },
    means: { effect: { of: 'p(d = 1) - p(d = 0)' } },
  });
  const result = await estimate(model, rows, { learner: 'ols' });
  expect(Math.abs(result.get('effect').estimate)).toBeLessThan(0.1);
});

test("a median's balancing weights grow with each row's spread, as one over its density does", async () => {
  const random = createRandom(3);
  const rows = Array.from({ length: 1200 }, (_, i) => {
    const wide = i % 2;
    return { wide, y: (wide ? 100 : 1) * random.normal() };
  });
  const model = custom({
    regressions: { q: { of: 'y', given: ['wide'], quantile: 0.5 } },
    means: { narrow: { of: 'q(wide = 0)' }, spread: { of: 'q(wide = 1)' } },
  });
  const result = await estimate(model, rows, { folds: 2 });
  const se = Math.sqrt(Math.PI / 2 / 600);
  expect(Math.abs(result.get('narrow').se / se - 1)).toBeLessThan(0.25);
  expect(Math.abs(result.get('spread').se / (100 * se) - 1)).toBeLessThan(0.25);
});

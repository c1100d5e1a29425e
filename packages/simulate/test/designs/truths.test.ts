import { designNamed, simulate } from '@riesz/simulate';
import { runStudy, type Study } from '@riesz/study';
import normalCdf from '@stdlib/stats-base-dists-normal-cdf';
import { expect, test } from 'vitest';

/** E g(Z) for a standard normal, by midpoints on a grid that has an edge at zero. */
function expectation(g: (z: number) => number, step = 0.02): number {
  let total = 0;
  for (let z = -8 + step / 2; z < 8; z += step) total += g(z) * Math.exp((-z * z) / 2);
  return (total * step) / Math.sqrt(2 * Math.PI);
}

const Phi = (z: number): number => normalCdf(z, 0, 1);

test("the difference-in-differences truth is the treated units' effect by quadrature", () => {
  // Given the first covariate x and the shock, the rest of the treatment's index is N(0, 9).
  const treated = (g: (x: number, shock: number) => number): number =>
    expectation(
      (x) =>
        expectation(
          (shock) => (0.3 + 0.4 * Phi((2 * x + 2 * Number(x > 0) + shock) / 3)) * g(x, shock),
          0.5,
        ),
      0.005,
    );
  const effect = treated((x, shock) => 1 + 2 * (x + 1 + shock) + 2 * (Phi(x + 1 + shock) - Phi(x)));
  expect(designNamed('did').truth.overall).toBeCloseTo(effect / treated(() => 1), 5);
});

test('the nonlinear truth is the integral of its outcome along the treated path', () => {
  const always = expectation((a) =>
    expectation((z) => {
      const b = a + 1 + Math.SQRT2 * z;
      return 2 * a + 3.9 + 1.5 * b + 1.2 * Number(a > 0) + 0.8 * Number(b > 0);
    }),
  );
  expect(designNamed('nonlinear').truth.always).toBeCloseTo(always, 3);
});

// Inverse weighting makes the oracle unbiased for the generated population, whatever its
// regressions are, and the bound on its error shows that those are right too.
test.each([
  ['linear', 5.2],
  ['nonlinear', 6.1],
  ['interactions', 4.2],
  ['irrelevant', 4.2],
  ['overlap', 4.2],
])(
  'on a large draw of %s the oracle finds the truth and the naive estimate does not',
  async (design, sd) => {
    const n = 40_000;
    const [oracle, naive] = await Promise.all(
      ['oracle', 'naive'].map(
        async (baseline) => (await simulate({ design, n, runs: 1, baseline })).estimates[0],
      ),
    );
    const se = oracle.length!.value / 3.92;
    expect(se * Math.sqrt(n)).toBeLessThan(sd);
    expect(Math.abs(oracle.bias.value)).toBeLessThan(3 * se);
    expect(Math.abs(naive.bias.value)).toBeGreaterThan(0.5);
  },
);

test('least squares finds every point of the staggered event study', async () => {
  const study = { learner: 'ols', folds: 1 };
  const { estimates } = await simulate({ design: 'staggered', n: 10_000, runs: 1, study });
  expect(estimates).toHaveLength(6);
  for (const { bias, length } of estimates)
    expect(Math.abs(bias.value)).toBeLessThan(0.8 * length!.value);
});

test.each(['cross-sections', 'first-switch', 'triple-differences', 'did-dose'])(
  'on %s, least squares finds the truth once it is given the bend and the wave',
  async (name) => {
    const design = designNamed(name);
    const data = design.generate(6000, 1);
    const bend = (data.x_1 as Float64Array).map(Math.abs);
    const wave = (data.x_2 as Float64Array).map((value) => Math.sin(2 * value));
    const step = (data.x_3 as Float64Array).map((value) => Math.tanh(2 * value));
    const keys = { covariates: ['bend', 'wave', 'step', 'x_2'], learner: 'ols', folds: 1 };
    const result = await runStudy({ ...design.study, ...keys } as Study, {
      ...data,
      bend,
      wave,
      step,
    });
    for (const [own, truth] of Object.entries(design.truth))
      expect(Math.abs(result.get(own).estimate - truth)).toBeLessThan(3.5 * result.get(own).se);
  },
);

import { readFileSync } from 'node:fs';
import { criticalValue } from '@riesz/core/probability';
import { runStudy } from '@riesz/study';
import { describe, expect, test } from 'vitest';
import { failure, observational } from './engine/fixtures';
import { exact, inner, linearEffect, runDesign } from './plain';

/** The omitted-variable bound of Chernozhukov, Cinelli, Newey, Sharma and Syrgkanis, from their scores. */
async function expectPlainBound(rows, outcome: string, treatment: string, covariates: string[]) {
  const units = linearEffect(
    rows.map((row) => [1, ...covariates.map((name) => row[name])]),
    rows.map((row) => row[treatment]),
    rows.map((row) => row[outcome]),
  );
  const mean = (value) => units.reduce((sum, unit) => sum + value(unit), 0) / units.length;
  const theta = mean(({ score }) => score);
  const nuScore = ({ weightContrast, weight }) => 2 * weightContrast - weight ** 2;
  const [sigma2, nu2] = [mean(({ residual }) => residual ** 2), mean(nuScore)];
  const scale = Math.sqrt(sigma2 * nu2);
  const multiple = 0.8 * Math.sqrt((0.04 * 0.03) / 0.97);
  const end = (side: number, times: number) => {
    const score = (unit) =>
      unit.score -
      theta +
      (side * times * (sigma2 * (nuScore(unit) - nu2) + nu2 * (unit.residual ** 2 - sigma2))) /
        (2 * scale);
    const { se, adjustedSe, degrees } = result.get('effect');
    const variance = mean((unit) => score(unit) ** 2) / units.length + adjustedSe! ** 2 - se ** 2;
    return theta + side * (times * scale + criticalValue(0.95, degrees) * Math.sqrt(variance));
  };
  const f2 = (theta / (0.8 * scale)) ** 2;

  const sensitivity = { outcome: 0.04, representer: 0.03, correlation: 0.8 };
  const result = await runStudy(
    { ...exact, model: 'effect', outcome, treatment, covariates, sensitivity },
    rows,
  );
  const [{ bounds, robustness, intervalRobustness: r }] = result.sensitivity!.estimates;
  const near = (value: number) => expect.closeTo(value, 7 - Math.log10(scale));
  expect(bounds).toEqual({
    bias: near(multiple * scale),
    lower: near(theta - multiple * scale),
    upper: near(theta + multiple * scale),
    interval: { lower: near(end(-1, multiple)), upper: near(end(1, multiple)) },
  });
  expect(robustness).toBeCloseTo((Math.sqrt(f2 ** 2 + 4 * f2) - f2) / 2, 8);
  expect(Math.min(0, end(-1, (0.8 * r) / Math.sqrt(1 - r)))).toEqual(
    r > 0 ? near(0) : Math.min(0, end(-1, 0)),
  );
  expect(r > 0).toBe(end(-1, 0) > 0);
}

test('with one stage the bounds, their interval and the robustness values equal a plain version', () =>
  expectPlainBound(observational(500), 'y', 'd', ['x', 'z']));

test('a risk ratio is explained away at 1, by about the confounder that explains the difference', async () => {
  const rows = observational(800).map((row) => ({ ...row, t: 1, died: Number(row.y > 0.5) }));
  const keys = { time: 't', event: 'died', treatment: 'd', covariates: ['x'], times: [1] };
  const { sensitivity } = await runStudy(
    { ...exact, model: 'survival', ...keys, sensitivity: true },
    rows,
  );
  const [ratio, gap] = ['ratio', 'effect'].map((stem) =>
    sensitivity!.estimates.find(({ name }) => name.startsWith(stem))!,
  );
  expect([ratio.null, gap.null]).toEqual([1, undefined]);
  expect(Math.abs(ratio.robustness / gap.robustness - 1)).toBeLessThan(0.35);
});

test.skipIf(!process.env.RIESZ_DATA)('they equal it on pension401k too', () => {
  const text = readFileSync(`${process.env.RIESZ_DATA}/pension401k.csv`, 'utf8');
  const [header, ...lines] = text
    .trim()
    .split(/\r?\n/)
    .map((line) => line.replaceAll('"', '').split(','));
  const rows = lines.map((line) =>
    Object.fromEntries(header.map((name, j) => [name, Number(line[j])])),
  );
  const covariates = ['age', 'inc', 'educ', 'fsize', 'marr', 'twoearn', 'db', 'pira', 'hown'];
  return expectPlainBound(rows, 'net_tfa', 'e401', covariates);
});

/** Every history of two periods with its probability. The hidden u moves each treatment by so much. */
function population(first: number, second: number) {
  const chance = (value: number, p: number) => (value ? p : 1 - p);
  return Array.from({ length: 128 }, (_, bits) => {
    const [x, u, d1, s, d2, noise] = [0, 1, 2, 3, 4, 5].map((bit) => (bits >> bit) & 1);
    const p =
      chance(u, 0.3 + 0.3 * x) *
      chance(d1, 0.3 + 0.2 * x + first * u) *
      chance(s, 0.3 + 0.2 * d1 + 0.3 * u) *
      chance(d2, 0.2 + 0.2 * s + 0.1 * x + second * u);
    const y = x + s + d1 + d2 * (1 + u) + u * (1 + s) + 2 * noise;
    return { x, u, d1, s, d2, y, p, xu: `${x}:${u}`, xs: `${x}:${s}`, xsu: `${x}:${s}:${u}` };
  });
}

describe.each([
  ['the first treatment', 0.35, 0],
  ['the second treatment', 0, 0.4],
  ['both treatments', 0.35, 0.4],
])('a hidden confounder of %s', (_, first, second) => {
  const rows = population(first, second);
  const run = (early: string[], late: string[], sensitivity) =>
    runStudy(
      {
        ...exact,
        model: 'custom',
        weights: 'p',
        regressions: {
          late: { of: 'y', given: [...late, 'd1', 'd2'] },
          early: { of: 'late(d2 = 1)', given: [...early, 'd1'] },
        },
        means: { always: { of: 'early(d1 = 1)' } },
        sensitivity,
      },
      rows,
    );
  /** The mean of a function among the rows that agree with one row on some columns. */
  const given = (keys: string[], value) => (row) => {
    const own = rows.filter((other) => keys.every((key) => other[key] === row[key]));
    return (
      inner(
        own.map(({ p }) => p),
        own.map(value),
      ) / own.reduce((sum, { p }) => sum + p, 0)
    );
  };
  const norm = (value) => Math.sqrt(given([], (row) => value(row) ** 2)({}));
  const a1 = (seen) => (row) => row.d1 / given(['x', ...seen], ({ d1 }) => d1)(row);
  const a2 = (seen) => (row) =>
    (a1(seen)(row) * row.d2) / given(['x', 's', 'd1', ...seen], ({ d2 }) => d2)(row);
  const stages = {
    late: { keys: ['x', 's', 'd1', 'd2'], target: ({ y }) => y, a: a2 },
    early: {
      keys: ['x', 'd1'],
      target: (row) => given(['x', 's', 'd1', 'd2'], ({ y }) => y)({ ...row, d2: 1 }),
      a: a1,
    },
  };
  const truths = Object.entries(stages).map(([regression, { keys, target, a }]) => {
    const residual = norm((row) => target(row) - given(keys, target)(row));
    const explained = norm((row) => given([...keys, 'u'], target)(row) - given(keys, target)(row));
    const representer = norm(a([]));
    const moved = norm((row) => a(['u'])(row) - a([])(row));
    return { regression, residual, representer, cy: explained / residual, ca: moved / representer };
  });

  test('has the strengths that enumeration gives, and they add up to the bias', async () => {
    const long = await run(['x', 'xu'], ['xs', 'xsu'], { benchmarks: [['xu', 'xsu']] });
    const [{ stages: measured, shift }] = long.sensitivity!.estimates[0].benchmarks;
    expect(measured).toMatchObject(
      truths.map(({ regression, cy, ca }) => ({
        regression,
        outcome: expect.closeTo(cy ** 2, 8),
        representer: expect.closeTo(ca ** 2 / (1 + ca ** 2), 8),
      })),
    );
    // Even a confounder of the first treatment alone moves the second representer.
    expect(measured[0].representer).toBeGreaterThan(0.01);
    const sizes = truths.map(
      ({ cy, ca, residual, representer }) => cy * ca * residual * representer,
    );
    expect(Math.abs(shift)).toBeGreaterThan(0.1);
    expect(
      inner(
        sizes,
        measured.map(({ correlation }) => correlation),
      ),
    ).toBeCloseTo(shift, 8);
  });

  test('leaves the truth within the bounds at its strength, and outside those at a tenth of it', async () => {
    const truth = given([], (row) => a2(['u'])(row) * row.y)({});
    const [cy, ca] = [
      Math.max(...truths.map((own) => own.cy)),
      Math.max(...truths.map((own) => own.ca)),
    ];
    const [outcome, representer] = [cy ** 2, ca ** 2 / (1 + ca ** 2)];
    const short = await run(['x'], ['xs'], { outcome, representer });
    const [{ stages: norms, bounds }] = short.sensitivity!.estimates;
    expect(norms).toEqual(
      truths.map((own) => ({
        regression: own.regression,
        residual: expect.closeTo(own.residual, 8),
        representer: expect.closeTo(own.representer, 8),
      })),
    );
    expect(bounds.lower).toBeLessThan(truth);
    expect(bounds.upper).toBeGreaterThan(truth);
    const weak = short.confounded('always', {
      outcome: outcome / 10,
      representer: representer / 10,
    });
    expect(weak.lower).toBeGreaterThan(truth);
  });
});

test.each(['compliers', 'staggered', 'mediation', 'surrogate', 'attrition', 'slope'])(
  'a confounder at the robustness value brings a bound to the null (%s)',
  async (name) => {
    const sensitivity = { null: -0.1, benchmarks: ['x_1'] };
    const options = { sensitivity, weights: 'weight', cluster: 'school', folds: 5, repeats: 2 };
    const result = await runDesign(name, 600, options);
    expect(result.sensitivity!.estimates).toHaveLength(result.estimates.length);
    for (const { name: own, robustness: r, benchmarks } of result.sensitivity!.estimates) {
      const { lower, upper } = result.confounded(own, { outcome: r, representer: r });
      expect(Math.min(Math.abs(lower + 0.1), Math.abs(upper + 0.1))).toBeLessThan(1e-8);
      expect(result.confounded(own, { outcome: 0 }).interval.lower).toBeCloseTo(
        result.get(own).lower,
        10,
      );
      const [{ strength, bounds }] = benchmarks;
      expect(result.confounded(own, strength).bias).toBeCloseTo(bounds.bias, 2);
    }
  },
);

const study = {
  model: 'effect',
  outcome: 'y',
  treatment: 'd',
  covariates: ['x', 'z'],
  learner: 'lasso',
} as const;

test("a benchmark's shift is what leaving the covariate out does, and noise has no strength", async () => {
  const rows = observational(1000);
  const long = await runStudy({ ...study, sensitivity: { benchmarks: ['x', 'z'] } }, rows);
  const short = await runStudy({ ...study, covariates: ['z'] }, rows);
  const [confounder, noise] = long.sensitivity!.estimates[0].benchmarks;
  expect(confounder.shift).toBeCloseTo(
    long.get('effect').estimate - short.get('effect').estimate,
    10,
  );
  expect(confounder.bounds.bias).toBeGreaterThan(0.3);
  expect(noise.bounds.bias).toBeLessThan(0.02);
});

test.each([
  ['d', /a formula sets it/],
  ['X', /Did you mean "x"/],
])('the benchmark %s is refused', async (column, message) => {
  await expect(
    runStudy({ ...study, sensitivity: { benchmarks: [column] } }, observational(100)),
  ).rejects.toMatchObject(failure('invalid-benchmark', message));
});

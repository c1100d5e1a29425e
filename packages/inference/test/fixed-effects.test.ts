import { createRandom } from '@riesz/core';
import { readTableFile } from '@riesz/io/node';
import { ols } from '@riesz/learners';
import { runStudy } from '@riesz/study';
import { expect, test } from 'vitest';
import { failure } from './engine/fixtures';
import { codes, coin, inner, solveGram, total } from './plain';

/** Firms whose own effect drives the covariate, every treatment and the outcome. Each effect is 1. */
function panel(firms: number, years: number, seed = 1) {
  const random = createRandom(seed);
  const shocks = Array.from({ length: years }, () => random.normal());
  return Array.from({ length: firms }, (_, id) => {
    const own = random.normal();
    return shocks.map((shock, t) => {
      const [x, z, z2, hidden] = [own, own, 0, 0].map((mean) => mean + random.normal());
      const dose = own + x / 2 + z + z2 / 2 + hidden;
      const d = coin(random, 1 / (1 + Math.exp(-0.8 * own - 0.3 * x)));
      const rest = x + 3 * own + random.normal();
      return {
        ...{ id, firm: `f${id}`, state: id >> 2, year: `y${t}`, t, shock, own, x, z, z2, dose, d },
        weight: 0.5 + random.uniform(),
        y: d + rest,
        response: dose + rest,
        confounded: dose + rest + 2 * hidden,
      };
    });
  }).flat();
}
type Row = ReturnType<typeof panel>[number];

/** The within estimator of the first regressor, by alternating means, with its unadjusted sandwich. */
function within(rows: Row[], outcome, regressors, { by = ['firm'], ...options }) {
  const w = rows.map((row) => (options.weights ? row.weight : 1));
  const sums = (key: string, values: number[]) =>
    rows.reduce(
      (map, row, i) => map.set(row[key], (map.get(row[key]) ?? 0) + values[i]),
      new Map(),
    );
  const weighted = (values: number[]) => values.map((value, i) => w[i] * value);
  const demeaned = (name: string): number[] => {
    let values = rows.map((row) => row[name]);
    for (const key of Array(by.length > 1 ? 40 : 1)
      .fill(by)
      .flat()) {
      const [above, below] = [sums(key, weighted(values)), sums(key, w)];
      values = values.map((v, i) => v - above.get(rows[i][key]) / below.get(rows[i][key]));
    }
    return values;
  };
  const byRow = (columns: number[][]) => rows.map((_, i) => columns.map((column) => column[i]));
  const fit = (on: number[][], target: number[]) =>
    solveGram(
      byRow(on),
      w,
      on.map((column) => inner(column, weighted(target))),
    );
  const [y, xs] = [demeaned(outcome), regressors.map(demeaned)];
  const zs = (options.instruments ?? regressors).map(demeaned);
  const hats = xs.map((x) => fit(zs, x)).map((slopes) => byRow(zs).map((z) => inner(z, slopes)));
  const slopes = fit(hats, y);
  const bread = solveGram(
    byRow(hats),
    w,
    xs.map((_, k) => Number(k === 0)),
  );
  const residuals = byRow(xs).map((x, i) => y[i] - inner(x, slopes));
  const scores = weighted(byRow(hats).map((hat, i) => inner(hat, bread) * residuals[i]));
  const totals = options.cluster ? [...sums(options.cluster, scores).values()] : scores;
  const factor = options.cluster ? totals.length / (totals.length - 1) : 1;
  return { estimate: slopes[0], se: Math.sqrt(factor * inner(totals, totals)) };
}

const covariates = ['x', 'firm'];
const slope = {
  model: 'slope',
  outcome: 'response',
  treatment: 'dose',
  covariates,
  learner: 'ols',
};
const effect = { model: 'effect', outcome: 'y', treatment: 'd', covariates, learner: 'ols' };
const iv = {
  model: 'iv',
  outcome: 'confounded',
  regressors: ['dose'],
  instruments: ['z', 'z2'],
  covariates,
  estimand: 'slope(f, dose)',
  learner: 'ols',
};
const run = (study: object, rows: object[]) => runStudy(study as never, rows);
const first = async (study: object, rows: object[]) => (await run(study, rows)).estimates[0];

/** The same estimate, and the same error but for a degree of freedom for each slope. */
function expectSame(found, plain: { estimate: number; se: number }, spare: number, slopes: number) {
  expect(found.estimate).toBeCloseTo(plain.estimate, 8);
  expect(found.se).toBeCloseTo(plain.se * Math.sqrt(spare / (spare - slopes)), 8);
}

const short = panel(120, 3);

test.each([
  { cluster: 'firm', folds: 1 },
  { cluster: 'firm', folds: 5, weights: 'weight' },
  { cluster: 'state', folds: 5 },
])('least squares is the within estimator, with its clustered error (%o)', async (options) => {
  const plain = within(short, 'response', ['dose', 'x'], options);
  expectSame(await first({ ...slope, ...options }, short), plain, 240, 2);
});

test('with instruments it is within two-stage least squares', async () => {
  const plain = within(short, 'confounded', ['dose', 'x'], {
    cluster: 'firm',
    instruments: ['z', 'z2', 'x'],
  });
  expectSame(await first({ ...iv, cluster: 'firm' }, short), plain, 240, 2);
});

test('an instrument that is strong only between levels is weak', async () => {
  const rows = short.map((row) => ({ ...row, z: row.own + row.weight / 10 }));
  expect(codes(await run({ ...iv, instruments: ['z'] }, rows))).toContain('weak-instruments');
  expect(codes(await run(iv, short))).toEqual([]);
});

test('two categories give two-way fixed effects, in a panel with gaps', async () => {
  const rows = panel(30, 24)
    .filter(({ weight }) => weight > 0.7)
    .map((row) => ({ ...row, dose: row.dose + row.shock, response: row.response + 3 * row.shock }));
  const study = { ...slope, covariates: ['x', 'firm', 'year'], cluster: 'firm' };
  const plain = within(rows, 'response', ['dose', 'x'], { by: ['firm', 'year'], cluster: 'firm' });
  const { estimate, se } = await first(study, rows);
  expect(estimate).toBeCloseTo(plain.estimate, 8);
  expect(se / plain.se).toBeCloseTo(1, 1);
});

test('a few years are dummies, and those of an industry add nothing to its firms', async () => {
  const rows = panel(300, 6)
    .filter(({ weight }) => weight > 0.7)
    .map((row) => ({ ...row, industry: `i${row.id % 5}`, response: row.response + 3 * row.shock }));
  const options = { cluster: 'firm', weights: 'weight' };
  const plain = within(rows, 'response', ['dose', 'x'], { by: ['firm', 'year'], ...options });
  const [without, nested] = await Promise.all(
    [[], ['industry']].map((more) =>
      first({ ...slope, covariates: ['x', 'firm', 'year', ...more], ...options }, rows),
    ),
  );
  expect(nested.estimate).toBeCloseTo(plain.estimate, 8);
  expect(nested.se).toBeCloseTo(without.se, 10);
});

test('staggered treatment with firm and year effects is the two-way regression', async () => {
  const rows = panel(60, 5).map((row) => {
    const d = Number(row.t > 0 && row.t >= row.id % 7);
    return { ...row, d, y: row.y - row.d + d + row.shock };
  });
  const plain = within(rows, 'y', ['d'], { by: ['firm', 'year'], cluster: 'firm' });
  const found = await first({ ...effect, covariates: ['firm', 'year'] }, rows);
  expect(found.estimate).toBeCloseTo(plain.estimate, 8);
  expect(found.se / plain.se).toBeCloseTo(1, 1);
});

test('small levels are the clusters unless others are named', async () => {
  const result = await run(slope, short);
  const plain = within(short, 'response', ['dose', 'x'], { cluster: 'firm' });
  expectSame(result.estimates[0], plain, 240, 2);
  expect(result.settings.cluster).toEqual(['firm']);
  expect(result.tables[0].rows).toEqual([['firm', 120]]);
});

test('levels that span units cost their degrees of freedom', async () => {
  const rows = panel(25, 20);
  const plain = within(rows, 'response', ['dose', 'x'], {});
  expectSame(await first(slope, rows), { ...plain, se: plain.se * Math.sqrt(20 / 19) }, 475, 2);
});

test('pairs of clusters, one of each treated, have the error of paired differences', async () => {
  const rows = panel(80, 4).map((row) => ({ ...row, pair: `p${row.id >> 1}`, d: row.id % 2 }));
  const gaps = Array.from({ length: 40 }, (_, pair) =>
    total(rows.slice(8 * pair, 8 * pair + 8).map(({ d, y }) => ((2 * d - 1) * y) / 4)),
  );
  const mean = total(gaps) / 40;
  const found = await first({ ...effect, covariates: ['pair'], cluster: 'firm' }, rows);
  expect(found.estimate).toBeCloseTo(mean, 8);
  expect(found.se / Math.sqrt(total(gaps.map((gap) => (gap - mean) ** 2)) / 39 / 40)).toBeCloseTo(
    1,
    1,
  );
});

test('dummies, and the numbers that identify the clusters, act as the category does', async () => {
  const rows = panel(12, 15);
  const names = Array.from({ length: 11 }, (_, k) => `is${k + 1}`);
  const wide = rows.map((row) => ({
    ...row,
    ...Object.fromEntries(names.map((name, k) => [name, Number(row.id === k + 1)])),
    large: row.id % 2,
  }));
  const plain = within(rows, 'response', ['dose', 'x'], { cluster: 'firm' });
  for (const own of [
    ['large', 'x', ...names],
    ['x', 'id'],
  ]) {
    expectSame(await first({ ...slope, covariates: own, cluster: 'id' }, wide), plain, 168, 2);
  }
});

test.each(['lasso', 'ridge', 'forest', 'boosting', 'net', 'kernel', 'auto'])(
  '%s adjusts for small levels',
  async (learner) => {
    const plain = within(short, 'response', ['dose', 'x'], { cluster: 'firm' });
    const { estimate, se } = await first({ ...slope, learner, folds: 2 }, short);
    expect(Math.abs(estimate - plain.estimate)).toBeLessThan(1.5 * plain.se);
    expect(se).toBeLessThan(1.6 * plain.se);
  },
);

test('weights solved on the whole sample balance every level', async () => {
  const balance = ({ q }) => ({
    values: q.map((_, j) => Math.sin(j)),
    summary: { learner: 'any' },
  });
  const learner = { ...ols(), name: 'any', spec: undefined, balance };
  const [{ values }] = (await run({ ...slope, learner }, short)).weights('slope');
  const sums = Array.from({ length: 120 }, (_, id) => total(values.slice(3 * id, 3 * id + 3)));
  expect(Math.max(...sums.map(Math.abs))).toBeLessThan(1e-9);
  expect(
    inner(
      [...values],
      short.map(({ dose }) => dose),
    ) / 360,
  ).toBeCloseTo(1, 9);
});

test('large levels weigh by their size in an average effect, clustered or not', async () => {
  const rows = panel(24, 60).map((row) => {
    const d = Number(row.t < 8 + row.id);
    return { ...row, d, y: row.y + d * row.id };
  });
  const mean = (own: Row[]) => total(own.map(({ y }) => y)) / own.length;
  const gaps = Array.from({ length: 24 }, (_, id) => {
    const [control, treated] = [0, 1].map((d) => rows.filter((r) => r.id === id && r.d === d));
    return mean(treated) - mean(control);
  });
  for (const cluster of [undefined, 'firm']) {
    const { estimate } = await first({ ...effect, covariates: ['firm'], cluster }, rows);
    expect(estimate).toBeCloseTo(total(gaps) / 24, 8);
  }
});

test('levels with one arm are warned of, and an effect on the treated leaves them out', async () => {
  const [all, treated] = [
    await run(effect, short),
    await run({ ...effect, covariates: ['firm'], target: 'treated' }, short),
  ];
  expect(all.warnings[0].message).toMatch(/"d" takes one value only in \d+ levels of "firm"/);
  const gaps = short.flatMap(({ id, d, y }) => {
    const controls = short.filter((row) => row.id === id && !row.d).map((row) => row.y);
    return d && controls.length > 0 ? y - total(controls) / controls.length : [];
  });
  const lost = total(short.map(({ d }) => d)) - gaps.length;
  expect(treated.estimates[0].estimate).toBeCloseTo(total(gaps) / gaps.length, 8);
  expect(treated.warnings[0].message).toMatch(`Overlap is absent: ${lost} rows of`);
  expect(codes(await run(slope, short))).toEqual([]);
});

test('a difference in differences compares changes within states', async () => {
  const rows = panel(160, 2).map((row) => {
    const cohort = row.id % 4 <= row.state % 3 ? 2 : 0;
    const y = row.x + row.t * (row.state % 3) * 5 + Number(cohort > 0 && row.t === 1);
    return { ...row, state: `s${row.state}`, t: row.t + 1, cohort, y };
  });
  const units = rows.flatMap((row, i) => (i % 2 ? { ...row, change: row.y - rows[i - 1].y } : []));
  const gaps = units.flatMap(({ cohort, state, change }) => {
    const controls = units.filter((unit) => unit.state === state && !unit.cohort);
    return cohort ? change - total(controls.map((unit) => unit.change)) / controls.length : [];
  });
  const study = { model: 'did', unit: 'id', time: 't', cohort: 'cohort', outcome: 'y' };
  const options = { covariates: ['state'], cluster: 'state', learner: 'lasso' };
  const { estimate } = await first({ ...study, ...options }, rows);
  expect(estimate).toBeCloseTo(total(gaps) / gaps.length, 8);
});

test('intervals for an effect cover in a short panel', async () => {
  let covered = 0;
  for (let seed = 1; seed <= 60; seed++) {
    const { lower, upper } = await first({ ...effect, folds: 2 }, panel(80, 4, seed));
    covered += Number(lower < 1 && 1 < upper);
  }
  expect(covered).toBeGreaterThanOrEqual(53);
});

/** Covariates that barely move within states, of which one lies far out and is never treated. */
function slowPanel(seed: number): Row[] {
  const random = createRandom(seed);
  const levels = Array.from({ length: 40 }, (_, id) => (id ? random.uniform() : 40));
  return panel(40, 16, seed).map((row) => {
    const d = Number(row.id > 0 && row.t >= 2 + (row.id % 16));
    const x = levels[row.id] * (1 + row.t / 200 + random.normal() / 200);
    const drift = Math.sin(row.id + row.t / 3);
    return { ...row, x, d, z: row.own + row.t / 20, y: d + row.own + drift + random.normal() / 4 };
  });
}

test.each([
  ['partiallyLinear', 'forest'],
  ['effect', 'ridge'],
])('one outlying level does not carry off %s with %s', async (model, learner) => {
  const rows = slowPanel(3);
  const plain = within(rows, 'y', ['d', 'x', 'z'], { cluster: 'firm' });
  const study = { ...effect, model, learner, covariates: ['x', 'z', 'firm'], folds: 3 };
  const { estimate, se } = await first(study, rows);
  expect(Math.abs(estimate - plain.estimate)).toBeLessThan(plain.se / 2);
  expect(se).toBeLessThan(1.3 * plain.se);
});

test('a curve that confounds within levels is still removed', async () => {
  const rows = panel(100, 5).map((row) => {
    const dose = row.z2 + row.x ** 2 / 2;
    return { ...row, dose, response: row.response - row.dose + dose + row.x ** 2 };
  });
  const study = { ...slope, model: 'partiallyLinear', learner: 'auto' };
  const { estimate, se } = await first(study, rows);
  expect(within(rows, 'response', ['dose', 'x'], {}).estimate).toBeGreaterThan(2);
  expect(Math.abs(estimate - 1)).toBeLessThan(3 * se);
  expect(se).toBeLessThan(0.1);
});

const folder = process.env.RIESZ_DATA;

test.skipIf(!folder)("on carry laws the default is near fixest's −0.028 (0.041)", async () => {
  const { frame } = await readTableFile(`${folder}/guns.csv`);
  const measures = ['prisoners', 'density', 'income', 'population', 'afam', 'cauc', 'male'];
  const keys = { outcome: 'lv', treatment: 'd', categorical: ['yr'], cluster: 'state' };
  const study = { model: 'partiallyLinear', ...keys, covariates: [...measures, 'state', 'yr'] };
  const { estimate, se } = await first({ ...study, repeats: 1 }, frame as never);
  expect(Math.abs(estimate + 0.028)).toBeLessThan(0.041);
  expect(se / 0.041).toBeCloseTo(1, 0.3);
});

test('labels that mostly stand alone are absorbed once they are declared, and add nothing', async () => {
  const alone = panel(400, 1, 2).map((row) => ({ ...row, firm: `alone ${row.id}` }));
  const pairs = panel(100, 2);
  const rows = [...pairs, ...alone];
  await expect(run(slope, rows)).rejects.toMatchObject(failure('suspected-id', /"categorical"/));
  const plain = within(pairs, 'response', ['dose', 'x'], { cluster: 'firm' });
  const { estimate, se } = await first({ ...slope, categorical: ['firm'] }, rows);
  expect(estimate).toBeCloseTo(plain.estimate, 8);
  expect(se / plain.se).toBeCloseTo(1, 1);
});

test('what cannot be adjusted for is refused, with the reason', async () => {
  const rows = short.map((row) => ({ ...row, d: row.id % 2 }));
  const median = {
    model: 'custom',
    regressions: { f: { of: 'response', given: ['dose', 'firm'], quantile: 0.5 } },
    means: { slope: { of: 'slope(f, dose)' } },
  };
  for (const [study, reason] of [
    [effect, /"d" does not vary within the levels of "firm"/],
    [{ ...effect, target: 'treated' }, /Too few are left to compare/],
    [{ ...iv, instruments: ['own'] }, /"own" does not vary within/],
    [{ ...slope, population: 'sample' }, /An interval for the sample/],
    [median, /effects of a quantile do not cancel/],
  ] as const) {
    await expect(run(study, rows)).rejects.toMatchObject(failure('fixed-effects', reason));
  }
});

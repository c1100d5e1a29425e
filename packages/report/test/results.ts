import { createRandom, custom } from '@riesz/core';
import { quoteName } from '@riesz/core/messages';
import { estimate, loadResult, type Result, type SavedResult } from '@riesz/inference';

export const awkward = [
  '<script>alert(1)</script>',
  'a_b%',
  '=1+1',
  'a|b\\|c\\',
  `"it's" -- &amp; {x}^2 ~ $y$ #1`,
  '[link](x) *b* `c` ]]> $& 日本',
];

/** A confounded treatment, with a group for each awkward label. */
export function rowsOf(n: number): Record<string, number | string>[] {
  const random = createRandom(1);
  return Array.from({ length: n }, (_, i) => {
    const [x, z] = [random.normal(), random.normal()];
    const d = Number(x / 2 + random.normal() > 0);
    const y = 2 * x + z - d + random.normal();
    return { y, d, [awkward[0]]: x, [awkward[4]]: z, group: awkward[i % awkward.length] };
  });
}

/** A real fit with every optional part, and awkward names throughout. */
export function fitted(): Promise<Result> {
  const covariates = [awkward[0], awkward[4]];
  const f = quoteName(awkward[1]);
  const model = custom({
    regressions: { [awkward[1]]: { of: 'y', given: ['d', ...covariates] } },
    means: { [awkward[2]]: { of: `${f}(d = 1) - ${f}(d = 0)` } },
  });
  return estimate(model, rowsOf(900), {
    learner: 'ols',
    folds: 5,
    repeats: 2,
    by: 'group',
    projection: [awkward[0]],
    sensitivity: { benchmarks: covariates },
  });
}

/** A fit that looks for variation in the effect. */
export function varied(): Promise<Result> {
  const model = custom({
    regressions: { f: { of: 'y', given: ['d', awkward[0], awkward[4]] } },
    means: { effect: { of: 'f(d = 1) - f(d = 0)' } },
  });
  return estimate(model, rowsOf(300), { learner: 'ols', heterogeneity: { learner: 'ols' } });
}

/** A saved result whose estimates are −1, −2, …, each with a standard error of a half. */
export function saved(names: readonly string[], more: Partial<SavedResult> = {}): SavedResult {
  return loadResult({
    version: 1,
    software: { name: 'riesz', version: '1.2.3' },
    model: 'custom',
    n: 100,
    level: 0.95,
    estimates: names.map((name, i) => {
      return { name, estimate: -1 - i, se: 0.5, lower: -2 - i, upper: 0 - i, p: 0.0004 };
    }),
    covariance: names.map((_, i) => names.map((_, j) => (i === j ? 0.25 : 0))),
    tests: [],
    warnings: [],
    dropped: [],
    tables: [],
    curves: [],
    settings: {
      learner: { regression: 'ols', riesz: 'ols' },
      method: 'debiased',
      folds: 5,
      repeats: 1,
      seed: 77,
    },
    estimand: {
      text: '',
      latex: { definitions: [], equations: [] },
      graph: names.map((name) => ({ name, kind: 'mean', uses: [], n: 100 })),
    },
    regressions: [],
    ...more,
  });
}

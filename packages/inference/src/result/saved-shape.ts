import { isObject } from '@riesz/core';
import { each, kind, list, number, oneOf, optional, record, type Shape, text } from './shape';

/** The shape of version 1, as `SavedResult` declares it. */
export function savedShape(): Shape {
  const [maybe, texts, matrix] = [optional(number), list(text), list(list(number))];
  const interval = each(number, 'lower', 'upper');
  const estimate = {
    name: text,
    ...interval,
    ...each(number, 'estimate', 'se', 'p'),
    degrees: optional(kind('a positive number', (value) => typeof value === 'number' && value > 0)),
  };
  const band = optional(
    record({ critical: number, intervals: list(record({ name: text, ...interval, p: number })) }),
  );
  const test = record({
    name: text,
    hypothesis: text,
    ...each(number, 'statistic', 'degrees', 'p'),
  });
  const chosen = list(record({ learner: text }));
  const learner = kind(
    'a learner',
    (value) => typeof value === 'string' || (isObject(value) && typeof value.name === 'string'),
  );
  const cell = kind(
    'text or a number',
    (value) => typeof value === 'string' || Number.isFinite(value),
  );

  const strength = each(number, 'outcome', 'representer');
  const bounds = record({ bias: number, ...interval, interval: record(interval) });
  const benchmark = record({
    columns: texts,
    shift: number,
    stages: list(record({ regression: text, ...strength, correlation: number })),
    strength: record(strength),
    bounds,
  });
  const sensitivity = record({
    name: text,
    ...each(number, 'scale', 'variance', 'covariance', 'robustness', 'intervalRobustness'),
    stages: list(record({ regression: text, residual: number, representer: number })),
    bounds,
    benchmarks: list(benchmark),
  });
  const representer = record({
    estimate: text,
    chosen,
    correction: number,
    ...each(maybe, 'spread', 'loss', 'baseline', 'checked'),
    weights: record({
      ...each(number, 'effective', 'least', 'most'),
      histogram: list(number),
      trimmed: maybe,
    }),
    balance: list(record({ covariate: text, cell: optional(text), before: number, after: number })),
    overlap: optional(
      record({
        region: text,
        cell: optional(text),
        needed: number,
        observed: number,
        verdict: oneOf('fine', 'weak', 'absent'),
      }),
    ),
  });

  return record({
    software: record({ name: text, version: text }),
    model: text,
    n: number,
    clusters: maybe,
    level: kind(
      'a number between 0 and 1',
      (value) => typeof value === 'number' && value > 0 && value < 1,
    ),
    estimates: list(record(estimate)),
    covariance: matrix,
    simultaneous: band,
    tests: list(test),
    warnings: list(record({ code: text, message: text })),
    dropped: list(record({ reason: text, count: number })),
    tables: list(record({ title: text, columns: texts, rows: list(list(cell)) })),
    curves: list(
      record({
        kind: text,
        label: text,
        points: list(record({ at: number, estimate: text })),
        band,
      }),
    ),
    groups: optional(
      record({
        column: text,
        levels: list(
          record({ label: text, n: number, estimates: list(record({ name: text, of: text })) }),
        ),
        differences: list(record({ ...estimate, of: text })),
        tests: list(test),
      }),
    ),
    projections: optional(
      list(
        record({ estimate: text, coefficients: list(record(estimate)), covariance: matrix, test }),
      ),
    ),
    sensitivity: optional(
      record({
        strength: record({ ...strength, correlation: number }),
        null: number,
        estimates: list(sensitivity),
      }),
    ),
    spread: optional(list(record({ name: text, ...each(number, 'sd', 'least', 'most') }))),
    settings: record({
      learner: record({ regression: learner, riesz: learner }),
      method: text,
      ...each(number, 'folds', 'repeats', 'seed'),
      cluster: optional(texts),
      weights: optional(text),
      bounds: optional(list(number)),
      trim: maybe,
    }),
    estimand: record({
      text,
      latex: record({
        definitions: texts,
        equations: list(record({ name: text, equation: text, representers: texts })),
      }),
      graph: list(
        record({ name: text, kind: oneOf('mean', 'moment', 'regression'), uses: texts, n: number }),
      ),
    }),
    regressions: list(
      record({
        name: text,
        n: number,
        chosen,
        fit: record({ rmse: number, r2: maybe, below: maybe }),
        representers: list(representer),
      }),
    ),
    study: optional(record({})),
  });
}

import { isObject } from '@riesz/core';
import { regressionShape } from '../diagnostics/format';
import { groupsShape } from '../groups/format';
import { heterogeneityShape } from '../heterogeneity/format';
import {
  bandShape,
  covarianceShape,
  estimateKeys,
  intervalKeys,
  testShape,
  weakMomentsShape,
} from '../infer/format';
import { instrumentShape } from '../instruments/format';
import { projectionShape } from '../projection/format';
import { sensitivityShape } from '../sensitivity/format';
import { each, kind, list, number, oneOf, optional, record, type Shape, text } from '../shape';
import { armBalanceShape } from '../table-one/format';
import { imputationsShape } from './imputations';

/** The shape of version 1, as `SavedResult` declares it. */
export function savedShape(): Shape {
  const [maybe, texts, band] = [optional(number), list(text), optional(bandShape)];
  const learner = kind(
    'a learner',
    (value) => typeof value === 'string' || (isObject(value) && typeof value.name === 'string'),
  );
  const cell = kind(
    'text or a number',
    (value) => typeof value === 'string' || Number.isFinite(value),
  );
  const pair = kind('two texts', (value) => !texts(value) && (value as string[]).length === 2);

  return record({
    software: record({ name: text, version: text }),
    model: text,
    options: optional(record({})),
    arms: optional(record(each(text, 'treated', 'control'))),
    population: optional(text),
    n: number,
    ...each(maybe, 'clusters', 'strata'),
    level: kind(
      'a number between 0 and 1',
      (value) => typeof value === 'number' && value > 0 && value < 1,
    ),
    estimates: list(record(estimateKeys)),
    covariance: covarianceShape,
    simultaneous: band,
    tests: list(testShape),
    warnings: list(record({ code: text, message: text })),
    dropped: list(record({ reason: text, count: number })),
    missing: optional(
      record({ policy: text, filled: list(record({ column: text, count: number })) }),
    ),
    tables: list(record({ title: text, columns: texts, rows: list(list(cell)) })),
    curves: list(
      record({
        kind: text,
        label: text,
        measure: optional(text),
        points: list(record({ at: number, estimate: text })),
        base: optional(list(number)),
        band,
      }),
    ),
    instruments: optional(list(instrumentShape)),
    weakMoments: optional(list(weakMomentsShape)),
    groups: optional(groupsShape),
    subgroups: optional(list(groupsShape)),
    variants: optional(
      list(
        record({
          ...each(optional(text), 'outcome', 'specification'),
          result: record({ variants: kind('absent', (value) => value === undefined) }),
        }),
      ),
    ),
    scorecard: optional(
      list(
        record({
          ...each(text, 'name', 'of', 'outcome'),
          specification: optional(text),
          n: number,
          ...each(maybe, 'control', 'adjustedP'),
          change: optional(record({ estimate: number, ...intervalKeys })),
        }),
      ),
    ),
    specifications: optional(
      record({ differences: list(record({ ...estimateKeys, of: text })), tests: list(testShape) }),
    ),
    balance: optional(list(armBalanceShape)),
    imputations: optional(imputationsShape),
    projections: optional(list(projectionShape)),
    heterogeneity: optional(heterogeneityShape),
    sensitivity: optional(sensitivityShape),
    spread: optional(list(record({ name: text, ...each(number, 'sd', 'least', 'most') }))),
    settings: record({
      learner: record({ regression: learner, riesz: learner }),
      method: text,
      ...each(number, 'folds', 'repeats', 'seed'),
      cluster: optional(texts),
      ...each(optional(text), 'weights', 'strata', 'frequency'),
      bounds: optional(list(number)),
      trim: maybe,
      population: optional(text),
      where: optional(text),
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
    regressions: list(regressionShape),
    account: optional(
      record({
        ...each(text, 'title', 'design'),
        ...each(list(pair), 'answers', 'assumptions'),
        ...each(optional(text), 'unobserved', 'intervals'),
        ...each(optional(texts), 'details', 'covariates'),
        unit: optional(pair),
      }),
    ),
    study: optional(record({})),
  });
}

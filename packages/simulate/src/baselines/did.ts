import {
  checkOptions,
  type Data,
  dot,
  type Frame,
  RieszError,
  rules,
  sum,
  toFrame,
} from '@riesz/core';
import { product } from '@riesz/core/columns';
import { ols } from '@riesz/learners';
import type { Answer } from '../data/design';
import { average, fitted, meanOfScores, regressing } from './fit';

/** The columns of a table with one row a unit. */
export interface ChangeOptions {
  /** The outcome's change between two periods. */
  change: string;
  /** 1 for units treated in the second period, and 0 for controls. */
  treated: string;
  covariates: readonly string[];
}

function read(
  owner: string,
  data: Data,
  options: ChangeOptions,
): { frame: Frame; y: Float64Array; d: Float64Array } {
  const column = rules.required(rules.column);
  checkOptions(owner, options, {
    change: column,
    treated: column,
    covariates: rules.required(rules.columns),
  });
  const { change, treated, covariates } = options;
  const frame = toFrame(data);
  const refuse = (name: string, need: string): never => {
    throw new RieszError('invalid-data', `${owner} needs column "${name}" to hold ${need}.`);
  };
  for (const name of [change, ...covariates]) {
    if (!frame.column(name).values.every(Number.isFinite)) refuse(name, 'a value in every row');
  }
  const [y, d] = [frame.column(change), frame.column(treated)];
  if (y.levels) refuse(change, 'numbers');
  const arms = new Set(d.values);
  if (d.levels || arms.size !== 2 || !arms.has(0) || !arms.has(1))
    refuse(treated, 'both 0 and 1, and nothing else');
  return { frame, y: y.values, d: d.values };
}

/** The treatment's coefficient in one regression of the change, with its robust (HC0) error. */
export function leastSquaresDid(data: Data, options: ChangeOptions): Answer {
  const { frame, y, d } = read('leastSquaresDid', data, options);
  // Frisch–Waugh–Lovell: take the covariates out of both sides.
  const [change, treated] = [y, d].map((target) => {
    const fit = fitted(ols(), frame, {
      given: options.covariates,
      ...regressing(
        target,
        y.map(() => 1),
      ),
    });
    return target.map((value, i) => value - fit[i]);
  });
  const variation = dot(treated, treated);
  if (variation < 1e-10 * sum(d)) {
    throw new RieszError(
      'no-overlap',
      `The covariates determine "${options.treated}" exactly. Leave out those that do.`,
    );
  }
  const estimate = dot(treated, change) / variation;
  const scores = treated.map((value, i) => value * (change[i] - estimate * value));
  return { estimate, se: Math.sqrt(dot(scores, scores)) / variation };
}

/** 0 in categories without a treated unit, where the logit's propensity tends to zero; else 1. */
function comparable(frame: Frame, d: Float64Array, covariates: readonly string[]): Float64Array {
  const categories = covariates.map((name) => frame.column(name)).filter(({ levels }) => levels);
  const reached = categories.map(({ values }) => new Set(values.filter((_, i) => d[i])));
  return d.map((_, i) => Number(categories.every(({ values }, j) => reached[j].has(values[i]))));
}

const normalised = (weights: Float64Array): Float64Array => {
  const scale = average(weights);
  return weights.map((weight) => weight / scale);
};

/** Sant'Anna and Zhao's doubly robust effect on the treated: a linear trend, a logit, no splitting. */
export function doublyRobustDid(data: Data, options: ChangeOptions): Answer {
  const { frame, y, d } = read('doublyRobustDid', data, options);
  const given = options.covariates;
  const control = d.map((value) => 1 - value);
  const among = comparable(frame, d, given);
  const trend = fitted(ols(), frame, { given, ...regressing(y, control) });
  const p = product(
    among,
    fitted(ols(), frame, { given, ...regressing(d, among), loss: { kind: 'logit' } }),
  );
  const residual = y.map((value, i) => value - trend[i]);
  const [w1, w0] = [d, p.map((chance, i) => (d[i] ? 0 : chance / (1 - chance)))].map(normalised);
  const [mean1, mean0] = [w1, w0].map((weights) => average(product(weights, residual)));
  const [term1, term0] = [
    residual.map((value, i) => w1[i] * (value - mean1)),
    residual.map((value, i) => w0[i] * (value - mean0)),
  ];
  // Each first step adds its own score times xᵀ (Σ q x xᵀ)⁻¹ Σ l x to the influence.
  const lever = (q: Float64Array, l: Float64Array): Float64Array =>
    fitted(ols(), frame, { given, q, l, role: 'representer' });
  const ofTrend = lever(
    control,
    w1.map((weight, i) => weight - w0[i]),
  );
  const ofLogit = lever(
    p.map((chance) => chance * (1 - chance)),
    term0,
  );
  const influence = y.map(
    (_, i) =>
      term1[i] - term0[i] - control[i] * residual[i] * ofTrend[i] - (d[i] - p[i]) * ofLogit[i],
  );
  return { estimate: mean1 - mean0, se: meanOfScores(influence).se };
}

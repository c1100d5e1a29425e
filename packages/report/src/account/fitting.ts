import type { LearnerSpec } from '@riesz/core';
import type { SavedResult } from '@riesz/inference';

export const learnerName = (spec: LearnerSpec): string =>
  typeof spec === 'string' ? spec : spec.name;

const learners = new Map([
  ['auto', 'the default learner (a Gaussian process with a learned kernel)'],
  ['quick', 'a Gaussian process with a kernel from a short search'],
  ['gp', 'a Gaussian process with a learned kernel'],
  ['ols', 'least squares'],
  ['ridge', 'ridge regression'],
  ['lasso', 'the lasso'],
  ['sieve', 'a series estimator'],
  ['kernel', 'kernel ridge regression'],
  ['forest', 'random forests'],
  ['boosting', 'gradient-boosted trees'],
  ['net', 'neural networks'],
  ['stack', 'a stack of learners'],
]);

const describeLearner = (spec: LearnerSpec): string =>
  learners.get(learnerName(spec)) ?? `the learner "${learnerName(spec)}"`;

/** A design may give the representers, and a learner may balance them on all rows. */
function describeRepresenters(regressions: SavedResult['regressions'], learner: string): string {
  const all = regressions.flatMap(({ representers }) => representers);
  const learned = all.filter(({ chosen }) => chosen[0]?.learner !== 'known');
  if (learned.length === 0 && all.length > 0) return 'known, and not estimated';
  // Of those that were checked, balanced ones alone have no held-out loss.
  const balanced = learned.filter(
    ({ checked, loss }) => checked !== undefined && loss === undefined,
  );
  return [
    learned.length < all.length && 'known in part, and otherwise ',
    `learned directly by ${learner}`,
    balanced.length > 0 &&
      `, ${balanced.length < learned.length ? 'some ' : ''}as balancing weights on all rows, without cross-fitting`,
  ]
    .filter(Boolean)
    .join('');
}

/** How the regressions and the representers were fitted, as sentences of a methods paragraph. */
export function describeFitting({ settings, regressions }: SavedResult): string[] {
  if (regressions.length === 0) return [];
  const { method, folds, repeats, trim } = settings;
  const [regression, representer] = [settings.learner.regression, settings.learner.riesz].map(
    describeLearner,
  );
  const splits =
    folds > 1
      ? `${folds}-fold cross-fitting${repeats > 1 ? ` repeated over ${repeats} random splits` : ''}`
      : 'no cross-fitting';
  const fitted = `Regressions were fitted by ${regression}, with ${splits}`;
  if (method === 'plugin') return [`${fitted}, and plugged in without debiasing.`];
  return [
    `We used automatic debiased machine learning with recursive Riesz representers (Chernozhukov, Newey, Singh and Syrgkanis, arXiv:2203.13887)${method === 'targeted' ? ', in its targeted (TMLE) form' : ''}.`,
    `${fitted}; the representers, which generalise inverse probability weights, were ${describeRepresenters(regressions, representer === regression ? 'the same method' : representer)}${trim === undefined ? '' : `, and capped at ${trim} in absolute value`}.`,
  ];
}

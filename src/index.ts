// The `riesz` package: what an analysis needs from every `@riesz` package, under one name.
export {
  col,
  constant,
  custom,
  formula,
  Frame,
  mean,
  param,
  regression,
  RieszError,
  toFrame,
  when,
} from '@riesz/core';
export type {
  Data,
  Estimand,
  EstimandDefinition,
  Executor,
  Fit,
  FitContext,
  Formula,
  Learner,
  Model,
  Points,
  Problem,
  Regression,
  Warning,
} from '@riesz/core';
export {
  auto,
  boosting,
  checkLearner,
  forest,
  kernel,
  lasso,
  net,
  ols,
  ridge,
  sieve,
  stack,
  tune,
} from '@riesz/learners';
export { estimate, loadResult } from '@riesz/inference';
export type {
  Estimate,
  EstimateOptions,
  LoadedResult,
  Result,
  SavedResult,
} from '@riesz/inference';

export { choice } from '@riesz/choice';
export { did } from '@riesz/did';
export { effect, slope } from '@riesz/effect';
export { iv, proximal, proximalLongTerm } from '@riesz/iv';
export { frontDoor, mediation } from '@riesz/mediation';
export { attrition, sequence } from '@riesz/sequence';
export { stackSamples, surrogate } from '@riesz/surrogate';

export { readTable } from '@riesz/io';
export { formatTable, plotsOf, reportHtml } from '@riesz/report';
export { parseStudy, runStudy } from '@riesz/study';
export type { RunOptions, Study, StudyData } from '@riesz/study';
export { designNamed, designs, generateFrom, simulate } from '@riesz/simulate';

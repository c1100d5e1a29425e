// The `riesz` package: what an analysis needs from every `@riesz` package, under one name.
export {
  checkOptions,
  col,
  constant,
  createRandom,
  custom,
  deriveSeed,
  dot,
  formula,
  Frame,
  lossOf,
  mean,
  param,
  readInput,
  regression,
  RieszError,
  rules,
  sum,
  toFrame,
  when,
} from '@riesz/core';
export type {
  Account,
  Data,
  Estimand,
  Derived,
  EstimandDefinition,
  Executor,
  Fit,
  FitContext,
  Formula,
  Learner,
  LearnerName,
  LearnerSpec,
  Model,
  ModelKind,
  Points,
  Problem,
  Regression,
  Subject,
  Warning,
  WarningCode,
} from '@riesz/core';
export {
  auto,
  gp,
  quick,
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
export type {
  BoostingOptions,
  GpOptions,
  ForestOptions,
  KernelOptions,
  LassoOptions,
  NetOptions,
  RidgeOptions,
  SieveOptions,
  StackOptions,
  TuneOptions,
} from '@riesz/learners';
export { estimate, loadModel } from '@riesz/inference';
export type {
  Estimate,
  InstrumentCoefficient,
  InstrumentReport,
  Interval,
  EstimateOptions,
  Heterogeneity,
  HeterogeneityOptions,
  LoadedModel,
  LoadedResult,
  Outcomes,
  Result,
  SavedModel,
  SavedResult,
  Score,
  Specification,
  Variant,
} from '@riesz/inference';

export { choice, type ChoiceOptions } from '@riesz/choice';
export { did, trendSensitivity } from '@riesz/did';
export type { DidOptions, TrendOptions, TrendSensitivity } from '@riesz/did';
export { curve, effect, partiallyLinear, quantile, slope } from '@riesz/effect';
export type {
  CurveOptions,
  EffectOptions,
  PartiallyLinearOptions,
  QuantileOptions,
  SlopeOptions,
} from '@riesz/effect';
export { iv, proximal, proximalLongTerm } from '@riesz/iv';
export type { IvOptions, ProximalLongTermOptions, ProximalOptions } from '@riesz/iv';
export { frontDoor, mediation } from '@riesz/mediation';
export type { FrontDoorOptions, MediationOptions } from '@riesz/mediation';
export { attrition, sequence, survival } from '@riesz/sequence';
export type {
  AttritionOptions,
  PeriodOptions,
  SequenceOptions,
  SurvivalOptions,
  WaveOptions,
} from '@riesz/sequence';
export { stackSamples, surrogate, type SurrogateOptions } from '@riesz/surrogate';

export { readTable } from '@riesz/io';
export type { ReadOptions, Table } from '@riesz/io';
export { formatTable, narrate, plotsOf, plotTrends, weightsCsv } from '@riesz/report';
export { reportHtml } from './report';
export {
  loadResult,
  parseStudy,
  readOptionsFor,
  readOptionsOf,
  runStudy,
  studyThreads,
} from '@riesz/study';
export type { RunOptions, Study, StudyData } from '@riesz/study';
export {
  baselinesOf,
  designGroups,
  designNamed,
  designs,
  drawWorld,
  doublyRobustDid,
  generateFrom,
  leastSquaresDid,
  simulate,
  simulationThreads,
  storedSimulation,
} from '@riesz/simulate';
export type { Design, SimulateOptions, Simulation, World, WorldFamily } from '@riesz/simulate';

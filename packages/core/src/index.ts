export type { Column } from './data/column';
export { toFrame } from './data/convert';
export type { ArrowTable } from './data/arrow';
export type { Data } from './data/convert';
export { Frame } from './data/frame';
export type { LazyColumn, Provenance } from './data/frame';
export { allRows, gather, positionsWhere } from './data/rows';
export { dot, sum } from './data/vectors';
export { RieszError } from './errors';
export type { Warning } from './errors';
export { inline } from './executor';
export type { Executor, Handler, Job } from './executor';
export { col, constant, Formula, formula, param, when } from './formula/builder';
export type { FormulaLike, Operand } from './formula/builder';
export { mean, Regression, regression } from './formula/definition';
export type {
  Derived,
  EstimandDefinition,
  Scale,
  StructuralShape,
  Mean,
  RegressionDefinition,
  RegressionOptions,
} from './formula/definition';
export type { Account, Subject } from './graph/account';
export type { Description } from './graph/describe';
export { custom, Estimand } from './graph/estimand';
export type {
  ArmPair,
  CountTable,
  Curve,
  Dropped,
  MissingPolicy,
  Model,
  ModelContext,
  ModelKind,
  Prepared,
} from './graph/model';
export type {
  Balanced,
  Fit,
  FitContext,
  FitSummary,
  Declared,
  Learner,
  LearnerChoice,
  LearnerSpec,
} from './learning/learner';
export type { LearnerName } from './learning/names';
export { readInput, slicePoints, takePoints } from './learning/points';
export type { Input, Points } from './learning/points';
export { lossOf, takeProblem } from './learning/problem';
export type { Loss, Problem, Role } from './learning/problem';
export type { Product, Step, Writer } from './learning/steps';
export { checkOptions } from './options';
export { createRandom, deriveSeed, unitDraw } from './random';
export type { Random } from './random';
export { isObject, rules, schemaOf } from './rules';
export type { Rule, Schema } from './rules';
export type { TrendBounds, TrendSensitivity } from './trends';
export type { WarningCode } from './warning-codes';

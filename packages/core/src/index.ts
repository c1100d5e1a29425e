export {
  asCategorical,
  categoricalColumn,
  columnFrom,
  distinctValues,
  labelOf,
} from './data/column';
export type { Column } from './data/column';
export { toFrame } from './data/convert';
export type { ArrowTable, Data } from './data/convert';
export { Frame } from './data/frame';
export type { LazyColumn, Provenance } from './data/frame';
export { allRows, dot, gather, gatherRows, positionsWhere, scatter, sum } from './data/rows';
export { RieszError } from './errors';
export type { Warning } from './errors';
export type { Fit, FitContext, FitSummary, Learner, LearnerSpec } from './learning/learner';
export { readInput, slicePoints, takePoints } from './learning/points';
export type { Input, Points } from './learning/points';
export { lossOf, takeProblem } from './learning/problem';
export type { InstrumentedProblem, Loss, Problem, Role } from './learning/problem';
export { checkOptions } from './options';
export { rules, schemaOf } from './rules';
export type { Rule, Schema } from './rules';
export { createRandom, deriveSeed, unitDraw } from './random';
export type { Random } from './random';
export { counted, listed, suggestion } from './text';
export { product } from './data/rows';
export { inline } from './executor';
export type { Executor, Handler, Job } from './executor';
export { col, constant, Formula, formula, formulaRule, param, when } from './formula/builder';
export type { FormulaLike, Operand } from './formula/builder';
export { valueIn } from './formula/labels';
export { quoteName } from './formula/text';
export { estimandRules, learnerRule } from './graph/keys';
export { mean, Regression, regression } from './graph/definition';
export type {
  EstimandDefinition,
  Mean,
  RegressionDefinition,
  RegressionOptions,
} from './graph/definition';
export type { Description } from './graph/describe';
export { custom, Estimand } from './graph/estimand';
export type {
  CountTable,
  Curve,
  Dropped,
  MissingPolicy,
  Model,
  ModelContext,
  Prepared,
} from './graph/model';
export { columnsOf, valuesOf } from './graph/values';
export type { LearnerChoice } from './learning/learner';

// The graph and its derivatives, for the packages that fit it.
export { bind } from './formula/bind';
export { differentiate, partialsOf } from './formula/differentiate';
export { evaluate, siteOf, visitParts } from './formula/evaluate';
export type { Scope, Site } from './formula/evaluate';
export { contains, isEstimated, mentioned, parts } from './formula/expr';
export type { Call, Expr } from './formula/expr';
export { toText } from './formula/text';
export { compileDerived, unknownEstimate } from './graph/derived';
export { representerInputs, stagesBelow, titleOf } from './graph/graph';
export type { Graph, Root, Stage, Term } from './graph/graph';
export { entryOf } from './maps';

// The roles that columns play, for the packages of models.
export {
  armNamed,
  armRule,
  armsOf,
  checkDose,
  checkVaries,
  contrastOf,
  isDiscrete,
  treatmentRules,
} from './roles/arms';
export type { Arm, ArmName, Contrast } from './roles/arms';
export { armRules, comparisonsOf } from './roles/comparisons';
export type { ArmOptions } from './roles/comparisons';
export { placedRows, timeOf, timesIn } from './roles/panel';
export { checkNotFilled, checkRoles, conditionOf, conditionRule, someColumns } from './roles/roles';
export { chiSquaredP, criticalValue, fisherP, twoSidedP } from './distributions/tails';

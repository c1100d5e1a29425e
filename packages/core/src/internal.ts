// What the other Riesz packages share. It is not public API, and may change in any release.
export { eigenpairs } from './algebra/eigen';
export {
  asCategorical,
  categoricalColumn,
  distinctValues,
  labelOf,
  millisecondsPerDay,
} from './data/column';
export { gatherRows, product, scatter } from './data/rows';
export { chiSquaredP, criticalValue, fisherP, twoSidedP } from './distributions/tails';
export { messageOf } from './errors';
export { percent, pValue, rounded } from './figures';
export { bind } from './formula/bind';
export { formulaRule } from './formula/builder';
export { differentiate } from './formula/differentiate';
export { evaluate, visitParts } from './formula/evaluate';
export type { Scope, Site } from './formula/evaluate';
export { contains, isEstimated, mentioned, parts } from './formula/expr';
export type { Call, Expr } from './formula/expr';
export { valueIn } from './formula/labels';
export { latexEscapes } from './formula/latex';
export { quoteName, toText } from './formula/text';
export { compileDerived, unknownEstimate } from './graph/derived';
export { representerInputs, stagesBelow, titleOf } from './graph/graph';
export type { Graph, Root, Stage, Term } from './graph/graph';
export { estimandRules, learnerRule } from './graph/keys';
export { columnsOf, valuesOf } from './graph/values';
export { entryOf } from './maps';
export { unitDraw } from './random';
export {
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
export { isObject, schemaOf } from './rules';
export { counted, grouped, listed, suggestion } from './text';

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
export { checkOptions, rules } from './options';
export type { Rule } from './options';
export { createRandom, deriveSeed, unitDraw } from './random';
export type { Random } from './random';
export { counted, listed, suggestion } from './text';

// Compiled graphs and formula trees, for code that fits or analyses an estimand.
export { fitsPattern } from './data/patterns';
export { bind } from './formula/bind';
export { differentiate, partialDerivatives } from './formula/differentiate';
export { evaluate, visitParts } from './formula/evaluate';
export type { Scope, Site } from './formula/evaluate';
export { apply, contains, isEstimated, mentioned, number, parts } from './formula/expr';
export type { Call, Expr } from './formula/expr';
export { toText } from './formula/text';
export { compileDerived, spellDerived, unknownEstimate } from './graph/derived';
export { exogenousInputs, stagesBelow, termTitle } from './graph/graph';
export type { EndogenousPart, Graph, Quantile, Root, Stage, Term } from './graph/graph';
export { estimandRules, learnerRule } from './graph/keys';
export { lookUp, remember } from './maps';
export { createMemo, once } from './memo';
export type { Memo } from './memo';
export type { Unchecked } from './suggested';
export { limits } from './limits';

export { FOLD_HANDLER, foldHandler } from './crossfit/remote';
export { estimate } from './estimate';
export { settingRules } from './options';
export type { EstimateOptions, Method, Progress } from './options';
export type { Estimate, GraphNode, RegressionReport, SavedResult, Test } from './result/format';
export type { Result, RowValues } from './result/result';

export { FOLD_HANDLER, foldHandler } from './crossfit/remote';
export { estimate } from './estimate';
export { settingRules } from './options';
export type { EstimateOptions, Method, Progress } from './options';
export type { Estimate, GraphNode, SavedResult, Test } from './result/format';
export type { Result, RowValues } from './result/result';
export type { Band, BandedCurve, Groups, Projection, SavedSettings } from './result/format';
export type {
  Balance,
  Overlap,
  RegressionReport,
  RepresenterReport,
  WeightSummary,
} from './result/format-diagnostics';
export type {
  Benchmark,
  Bounds,
  EstimateSensitivity,
  Sensitivity,
  Strength,
} from './result/format-sensitivity';

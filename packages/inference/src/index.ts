export { FOLD_HANDLER, foldHandler } from './crossfit/remote';
export { estimate } from './estimate';
export { loadResult } from './result/load';
export type { Family, LoadedResult } from './result/methods';
export type { SensitivityOptions } from './sensitivity/options';
export { settingRules } from './options';
export type { EstimateOptions, Method, Progress } from './options';
export type { Estimate, GraphNode, SavedResult, Test } from './result/format';
export type { Result, RowValues, Weights } from './result/result';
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

export type {
  Balance,
  Overlap,
  RegressionReport,
  RepresenterReport,
  WeightSummary,
} from './diagnostics/format';
export { estimate } from './estimate';
export type { Groups } from './groups/format';
export type { Characteristic, Heterogeneity, TreatmentRule } from './heterogeneity/format';
export type { Band, BandedCurve, Estimate, Interval, Test, WeakMoments } from './infer/format';
export type { InstrumentCoefficient, InstrumentReport } from './instruments/format';
export type { HeterogeneityOptions, TreatmentRuleOptions } from './options/heterogeneity';
export type { SensitivityOptions, Strength } from './options/sensitivity';
export { settingRules } from './options/settings';
export type { EstimateOptions, Method, Progress } from './options/settings';
export type { Outcome, Outcomes, RatioOfMeans, Specification } from './options/variants';
export { FOLD_HANDLER } from './plan/pack';
export type { SavedModel } from './prediction/format';
export { loadModel } from './prediction/model';
export type { LoadedModel } from './prediction/model';
export type { Projection } from './projection/format';
export type {
  GraphNode,
  SavedResult,
  SavedSettings,
  Score,
  Specifications,
  Variant,
  VariantName,
} from './result/format';
export { accountOf, listGroupings, overallNames } from './result/account';
export { loadResult } from './result/load';
export type { Family, LoadedResult } from './result/methods';
export type { Result, RowValues, Weights } from './result/result';
export type { Benchmark, Bounds, EstimateSensitivity, Sensitivity } from './sensitivity/format';
export { nameInVariant, titleOf } from './variants/names';
export { foldHandler } from './worker';
export type { Imputations } from './result/imputations';
export type { ArmBalance, CovariateBalance } from './table-one/format';

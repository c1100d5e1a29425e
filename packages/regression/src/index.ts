export { balanceRepresenters, selectRepresenters, surveyRepresenters } from './balanced';
export type { Searched } from './balanced';
export { chooseBandwidth, normalKernel } from './density';
export { pointsOf } from './points';
export { representerAt, scopeOf } from './predict';
export type { FittedRegression, Regressions, Side } from './predict';
export { declaredBy, recall, recordInto } from './recorded';
export type { Recording } from './recorded';
export { fitRegression, fitRegressions, learnRegression } from './regressions';
export type { Guard } from './regressions';
export { fitRepresenters, walkBack } from './representers';
export type { Pass } from './representers';
export { fittedOf, residualsOf, targetOf } from './residuals';
export { bindGraph } from './sample/bind';
export { checkedSample } from './sample/check';
export { findGaps, GapFinder } from './sample/gaps';
export type { Gap } from './sample/gaps';
export {
  rowsOf,
  sharesOf,
  sizeOf,
  splitSample,
  subgroupsOf,
  termsOf,
  unitCount,
  weightsOf,
} from './sample/sample';
export type { Observations, Sample } from './sample/sample';
export { treatmentsOf } from './sample/treatments';
export { visitUses } from './sample/uses';
export type { Learned, Training } from './training';

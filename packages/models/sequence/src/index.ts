export type { PeriodOptions, SequenceOptions } from './sequence/options';
export { sequence, sequenceKind } from './sequence/sequence';
export { attrition, attritionKind } from './attrition/attrition';
export type { AttritionOptions, WaveOptions } from './attrition/options';
export type { SurvivalOptions } from './survival/options';
export { survival, survivalKind } from './survival/survival';

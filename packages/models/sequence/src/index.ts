export { sequenceRules } from './sequence/options';
export type { PeriodOptions, SequenceOptions } from './sequence/options';
export { sequence } from './sequence/sequence';
export { attrition } from './attrition/attrition';
export { attritionRules } from './attrition/options';
export type { AttritionOptions, WaveOptions } from './attrition/options';
export { survivalRules } from './survival/options';
export type { SurvivalOptions } from './survival/options';
export { survival } from './survival/survival';

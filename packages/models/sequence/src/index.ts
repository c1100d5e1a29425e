export { sequenceRules } from './sequence/options';
export type { PeriodOptions, SequenceOptions } from './sequence/options';
export { sequence } from './sequence/sequence';

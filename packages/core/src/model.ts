// What a model's author needs to check columns and name treatment arms.
export { periodsIn, placeInPeriods } from './calendar/periods';
export type { Periods } from './calendar/periods';
export { mergeNearTies } from './calendar/ties';
export { parseTime, timesIn } from './calendar/times';
export { formulaRule } from './formula/builder';
export { shapeRule } from './graph/keys';
export { formulaColumns, formulaValues } from './graph/values';
export {
  armRule,
  findArms,
  checkDose,
  checkVaries,
  findContrast,
  inferContrast,
  isDiscrete,
  listArms,
  treatmentRules,
} from './roles/arms';
export type { Assignment, Contrast } from './graph/model';
export type { Arm, ArmName } from './roles/arms';
export { armRules, listContrasts, pairArms } from './roles/comparisons';
export type { ArmOptions } from './roles/comparisons';
export { chooseDoses, levelsRule } from './roles/levels';
export { findSharedRows } from './roles/samples';
export type { AppliedIndex, IndexSource } from './roles/surrogate-index';
export { checkNotWild } from './roles/wild-values';
export { placedRows } from './roles/panel';
export {
  checkNotFilled,
  checkRoles,
  readCondition,
  conditionRule,
  someColumns,
} from './roles/roles';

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
  isDiscrete,
  treatmentRules,
} from './roles/arms';
export type { Arm, ArmName, Contrast } from './roles/arms';
export { armRules, listContrasts } from './roles/comparisons';
export type { ArmOptions } from './roles/comparisons';
export { placedRows } from './roles/panel';
export {
  checkNotFilled,
  checkRoles,
  readCondition,
  conditionRule,
  someColumns,
} from './roles/roles';

// What a model's author needs to check columns and name treatment arms.
export { periodsIn, placeInPeriods } from './calendar/periods';
export type { Periods } from './calendar/periods';
export { timeOf, timesIn } from './calendar/times';
export { formulaRule } from './formula/builder';
export { columnsOf, valuesOf } from './graph/values';
export {
  armRule,
  armsOf,
  checkDose,
  checkVaries,
  contrastOf,
  isDiscrete,
  treatmentRules,
} from './roles/arms';
export type { Arm, ArmName, Contrast } from './roles/arms';
export { armRules, comparisonsOf } from './roles/comparisons';
export type { ArmOptions } from './roles/comparisons';
export { placedRows } from './roles/panel';
export { checkNotFilled, checkRoles, conditionOf, conditionRule, someColumns } from './roles/roles';

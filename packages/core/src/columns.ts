// Reading and building the typed columns of a frame.
export { asCategorical, categoricalColumn, distinctValues, valueLabel } from './data/column';
export { gatherRows, product, scatter } from './data/rows';
export { countBelow, countUpTo } from './data/search';
export { quantileAt, shorten, sortFinite } from './data/order';
export { fromSingle } from './data/single';
export { millisecondsPerDay, parseTimestamp } from './data/timestamp';
export { valueIn } from './formula/labels';
export {
  expandEntry,
  fitsPattern,
  isPattern,
  matchColumns,
  mayInclude,
  splitRange,
} from './data/patterns';
export { findCopies, findRepeats } from './data/copies';
export { areEqual } from './data/rows';
export { rowsToLearn } from './learning/learner';

// Reading and building the typed columns of a frame.
export { asCategorical, categoricalColumn, distinctValues, valueLabel } from './data/column';
export { areEqual, gatherRows, markedRows, readAt, scatter } from './data/rows';
export {
  addScaled,
  affine,
  cumulate,
  difference,
  dots,
  largest,
  product,
  quotient,
  squareRoots,
  standardised,
} from './data/vectors';
export { countBelow, countUpTo } from './data/search';
export { quantileAt, rising, shorten, sortFinite, sortValues } from './data/order';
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
export { areDistinct, findCopies, findRepeats } from './data/copies';
export { rowsToLearn } from './learning/learner';

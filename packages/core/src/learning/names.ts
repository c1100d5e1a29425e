/** The learners that a study can name with no code of its own. The last two need their adapters. */
export const learnerNames = [
  'auto',
  'quick',
  'gp',
  'ols',
  'ridge',
  'lasso',
  'forest',
  'boosting',
  'net',
  'kernel',
  'sieve',
  'stack',
  'tune',
  'tfjs',
  'ml-random-forest',
] as const;

export type LearnerName = (typeof learnerNames)[number];

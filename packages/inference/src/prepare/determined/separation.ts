import { allRows, type Input } from '@riesz/core';
import { distinctValues } from '@riesz/core/columns';

/** Two sets of rows, such as the treated and the untreated. */
export type Sides = readonly [Int32Array, Int32Array];

/** A rule in some covariates that puts every row on its own side. */
export interface Rule {
  readonly inputs: readonly Input[];
  /** Whether it is a single cut, in one covariate. */
  readonly isCut: boolean;
  /** The logarithm of the number of such rules that the search could tell apart on so many rows. */
  choices(rows: number): number;
}

/** So many of some rows, at even steps. */
export const thin = (rows: Int32Array, count: number): Int32Array =>
  rows.length <= count
    ? rows
    : allRows(count).map((k) => rows[Math.floor((k * rows.length) / count)]);

export const thinSides = ([first, second]: Sides, count: number): Sides => [
  thin(first, count),
  thin(second, count),
];

/** So many rows a side say all that more would, short of proving a rule on each. */
export const ENOUGH_ROWS = 1000;

export function logChoose(n: number, k: number): number {
  let total = 0;
  for (let i = 0; i < Math.min(k, n - k); i++) total += Math.log((n - i) / (i + 1));
  return total;
}

/** A rarer arm may lie wholly in a tail, if it is merely likelier there. */
const LEAST_ON_A_SIDE = 10;
/** Under random assignment, some rule would separate the sides with a chance below e⁻²⁵. */
const EVIDENCE = 25;
/** Strong confounding separates far more easily than that, unless the rule is also this much shorter than the list of rows. */
const BREVITY = 3;
const MOST_CODES = 10;

/** The most `choices` that a rule can have, and still be no accident among sides of these sizes. */
export function affordableChoices(first: number, second: number): number {
  if (Math.min(first, second) < LEAST_ON_A_SIDE) return 0;
  const assignments = logChoose(first + second, first);
  return Math.min(assignments / BREVITY, assignments - EVIDENCE);
}

function isCoded(input: Input): boolean {
  if (input.levels) return true;
  const values = distinctValues(input, MOST_CODES);
  return values.length <= MOST_CODES && values.every(Number.isInteger);
}

/** Whether a rule's separation is beyond chance. Rows of one cluster that it cannot tell apart count once. */
export function isBeyondChance(rule: Rule, all: Sides, units: Int32Array): boolean {
  const sides = thinSides(all, ENOUGH_ROWS);
  const pattern = (row: number): string => rule.inputs.map(({ values }) => values[row]).join();
  const count = (key: (row: number) => string): number[] =>
    sides.map((rows) => new Set(Array.from(rows, key)).size);
  const [first, second] = count((row) => `${units[row]} ${pattern(row)}`);
  if (rule.choices(first + second) > affordableChoices(first, second)) return false;
  if (rule.isCut || rule.inputs.every(isCoded)) return true;
  // A few cuts in their measures single out any one state, however many rows share those measures.
  const [some, others] = count(pattern);
  return rule.choices(some + others) < logChoose(some + others, some);
}

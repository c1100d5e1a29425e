import { allRows, dot, gather, type Input, type Points, sum } from '@riesz/core';
import { ols } from '@riesz/learners';
import {
  affordableChoices,
  ENOUGH_ROWS,
  logChoose,
  type Rule,
  type Sides,
  thin,
  thinSides,
} from './separation';

/** A score is sought among this many terms: those in which the sides differ most. */
const MOST_TERMS = 40;
const ROWS_A_TERM = 4;
const LEAST_ROWS = 40;
const MOST_ROUNDS = 12;

const termsIn = (inputs: readonly Input[]): number =>
  inputs.reduce((terms, { levels }) => terms + (levels ? levels.length - 1 : 1), 0);

const pointsAt = (inputs: readonly Input[], rows: Int32Array): Points => ({
  inputs,
  rows,
  replaced: inputs.map(() => undefined),
});

/** The chance that a logit fitted to some rows gives each row of being on the side where it is. */
function fitLogit(
  inputs: readonly Input[],
  some: Sides,
): (rows: Int32Array, side: number) => Float64Array {
  const rows = Int32Array.from([...some[0], ...some[1]]);
  const q = new Float64Array(rows.length).fill(1);
  const fit = ols().fit(
    {
      role: 'regression',
      loss: { kind: 'logit' },
      points: pointsAt(inputs, rows),
      q,
      l: q.map((_, i) => +(i >= some[0].length)),
      units: allRows(rows.length),
    },
    { seed: 0, cache: new Map() },
  );
  return (at, side) => fit.predict(pointsAt(inputs, at)).map((p) => (side === 1 ? p : 1 - p));
}

/**
 * Whether a weighted sum separates the sides. If none separates a few rows, none does all, which
 * settles ordinary data at once. Otherwise the rows that it places worst join those few.
 */
function isSeparable(inputs: readonly Input[], sides: Sides): boolean {
  const count = Math.max(LEAST_ROWS, ROWS_A_TERM * termsIn(inputs));
  let some = thinSides(sides, count);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const chancesOf = fitLogit(inputs, some);
    const isRight = (chances: Float64Array): boolean => chances.every((chance) => chance > 0.5);
    if (!some.map(chancesOf).every(isRight)) return false;
    const chances = sides.map(chancesOf);
    if (chances.every(isRight)) return true;
    const grown = (side: number): Int32Array => {
      const bar = chances[side].slice().sort()[Math.min(count, sides[side].length) - 1];
      const worst = sides[side].filter((_, i) => chances[side][i] <= Math.min(bar, 1 - 1e-9));
      return Int32Array.from(new Set([...some[side], ...thin(worst, count)]));
    };
    some = [grown(0), grown(1)];
  }
  return false;
}

/** The squared gap between the sides' means, in variances. A category has no mean, and is always tried. */
function gapIn({ values, levels }: Input, sides: Sides): number {
  if (levels) return Number.MAX_VALUE;
  const [first, second] = sides.map((rows) => {
    const own = gather(values, rows);
    const mean = sum(own) / own.length;
    const gaps = own.map((value) => value - mean);
    return { mean, variance: dot(gaps, gaps) / own.length };
  });
  return (first.mean - second.mean) ** 2 / (first.variance + second.variance) || 0;
}

const rank = (inputs: readonly Input[], sides: Sides): Input[] =>
  inputs
    .map((input) => ({ input, gap: gapIn(input, sides) }))
    .sort((a, b) => b.gap - a.gap)
    .map(({ input }) => input);

/** A weighted sum of covariates that separates the sides, with none in it that it can do without. */
export function findScore(all: readonly Input[], sides: Sides): Rule | undefined {
  const some = thinSides(sides, ENOUGH_ROWS);
  const rows = some[0].length + some[1].length;
  // Some of the terms tried will be dropped, so more are tried than a rule could afford.
  const affordable = affordableChoices(some[0].length, some[1].length) / Math.log(rows);
  const most = Math.min(MOST_TERMS, 3 * affordable, rows / ROWS_A_TERM);
  const tried = (termsIn(all) > most ? rank(all, some) : all).reduce<Input[]>(
    (kept, input) => (termsIn([...kept, input]) <= most ? [...kept, input] : kept),
    [],
  );
  if (tried.length < 2 || !isSeparable(tried, some)) return undefined;
  const needed = rank(tried, some).reduceRight((kept, input) => {
    const others = kept.filter((other) => other !== input);
    return others.length > 0 && isSeparable(others, some) ? others : kept;
  }, tried);
  const inputs = [needed, tried].find((own) => isSeparable(own, sides));
  // Cover's count of the ways in which a hyperplane divides some points, for each choice of inputs.
  const choices = (own: readonly Input[], count: number): number =>
    logChoose(all.length, own.length) + Math.LN2 + logChoose(count, termsIn(own));
  return inputs && { inputs, isCut: false, choices: (count) => choices(inputs, count) };
}

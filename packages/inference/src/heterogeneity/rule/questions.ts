import { col, type Formula, gather, when } from '@riesz/core';
import { distinctValues } from '@riesz/core/columns';
import type { Modifier } from '../modifiers';

/** Ordered bins of the rows. A tree may ask whether a row lies above any bin but the last. */
export interface Feature {
  /** Each row's bin. */
  readonly bins: Int32Array;
  /** For each bin but the last, the condition that holds above it. */
  readonly questions: readonly Formula[];
}

const MOST_BINS = 32;

/** The number with the fewest digits from `low` up to, but not including, `high`. */
function roundBetween(low: number, high: number): number {
  if (low <= 0 && high > 0) return 0;
  for (let digits = 1; digits < 17; digits++) {
    const rounded = [low, (low + high) / 2].map((value) => Number(value.toPrecision(digits)));
    const cut = rounded.find((value) => value >= low && value < high);
    if (cut !== undefined) return cut;
  }
  return low;
}

/** A cut between each two values if they are few, and otherwise a round one near each quantile. */
function findCuts(values: Float64Array): number[] {
  const distinct = distinctValues({ values }, MOST_BINS);
  if (distinct.length <= MOST_BINS) return distinct.slice(0, -1);
  const sorted = values.slice().sort();
  const at = (place: number): number => sorted[Math.floor((place / MOST_BINS) * sorted.length)];
  const cuts = Array.from({ length: MOST_BINS - 1 }, (_, k) =>
    roundBetween(at(k + 0.7), at(k + 1.3)),
  );
  return [...new Set(cuts)];
}

const yesOrNo = (values: Float64Array, level: number, question: Formula): Feature => ({
  bins: Int32Array.from(values, (value) => Number(value === level)),
  questions: [question],
});

/** What a rule may ask about a modifier, in terms of the user's column. Cuts come from `rows`. */
export function listFeatures(
  { input, column, gaps, levels }: Modifier,
  rows: Int32Array,
): Feature[] {
  const [{ values }, own] = [input, col(column)];
  if (gaps === 'flag') return [yesOrNo(values, 1, own.isMissing())];
  if (levels) {
    const seen = [...levels.keys()].filter((level) => levels[level] !== null);
    return seen.slice(Number(seen.length === 2)).map((level) => {
      const is = own.eq(String(levels[level]));
      const question = !gaps ? is : when(own.isMissing(), 0, is);
      return yesOrNo(values, level, level === gaps?.fill ? own.isMissing() : question);
    });
  }
  const cuts = findCuts(gather(values, rows));
  const bins = Int32Array.from(values, (value) => {
    const bin = cuts.findIndex((cut) => value <= cut);
    return bin < 0 ? cuts.length : bin;
  });
  const question = (cut: number): Formula =>
    gaps ? when(own.isMissing(), gaps.fill > cut, own.gt(cut)) : own.gt(cut);
  return [{ bins, questions: cuts.map(question) }];
}

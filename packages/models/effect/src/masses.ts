import { col, type Formula } from '@riesz/core';

/** A mass has this many rows at least, and this share of all. */
const LEAST = { rows: 20, share: 0.02 };
/** It has so many times the rows of the doses beside it, or else this share of all at an end of their range. */
const STANDS_OUT = { times: 3, share: 0.2 };
/** With no more different doses than this, a window needs each one inside it. */
const COARSE = 40;
/** A curve needs so many different doses of its own. */
const FEWEST_SMOOTHED = 5;

/** The doses that many rows share, as the untreated share 0. Each is an arm, and needs no smoothing. */
export interface Masses {
  readonly doses: readonly number[];
  /** Those that the rest of the curve is fitted without, since it may jump there. */
  readonly apart: readonly number[];
}

export function findMasses(sorted: Float64Array): Masses {
  const tally = new Map<number, number>();
  for (const dose of sorted) tally.set(dose, (tally.get(dose) ?? 0) + 1);
  const [values, counts] = [[...tally.keys()], [...tally.values()]];
  const isEnd = (dose: number): boolean => dose === values[0] || dose === values.at(-1);
  const doses = values.filter((dose, k) => {
    const [count, beside] = [counts[k], Math.max(counts[k - 1] ?? 0, counts[k + 1] ?? 0)];
    if (count < Math.max(LEAST.rows, LEAST.share * sorted.length)) return false;
    return (
      count >= STANDS_OUT.times * beside ||
      (isEnd(dose) && count >= STANDS_OUT.share * sorted.length)
    );
  });
  const apart = doses.filter((dose) => values.length > COARSE || isEnd(dose));
  return { doses, apart: values.length - apart.length < FEWEST_SMOOTHED ? [] : apart };
}

/** The condition for having none of some doses; nothing, if there are none. */
export const apartFrom = (treatment: string, doses: readonly number[]): Formula | undefined =>
  doses
    .map((dose) => col(treatment).ne(dose))
    .reduce<Formula | undefined>((others, next) => others?.and(next) ?? next, undefined);

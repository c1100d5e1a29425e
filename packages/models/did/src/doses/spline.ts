import { quantileAt } from '@riesz/core/columns';

/** Each function of a basis, at a dose. */
export type Basis = (dose: number) => number[];

const MOST_TERMS = 12;
const DOSES_A_TERM = 4;

/** Cox and de Boor's recursion. The first and last knots are the ends. */
function bSplines(knots: readonly number[], degree: number): Basis {
  const [low, high] = [knots[0], knots[knots.length - 1]];
  const t = [...Array<number>(degree).fill(low), ...knots, ...Array<number>(degree).fill(high)];
  return (dose) => {
    const rise = (from: number, to: number): number =>
      t[to] > t[from] ? (dose - t[from]) / (t[to] - t[from]) : 0;
    const span = t.findLastIndex((knot) => knot <= dose && knot < high);
    let values = t.slice(1).map((_, j) => Number(j === span));
    for (let d = 1; d <= degree; d++) {
      const lower = values;
      values = lower
        .slice(1)
        .map((next, j) => rise(j, j + d) * lower[j] + (1 - rise(j + 1, j + d + 1)) * next);
    }
    return values;
  };
}

/**
 * A cubic spline with knots at the doses' quantiles; with few doses a parabola, a line or nothing. Its terms
 * grow as the fourth root of the units, so that its bias falls faster than its standard error.
 */
export function chooseSpline(sorted: Float64Array, units: number): Basis | undefined {
  const most = Math.min(new Set(sorted).size, units) / DOSES_A_TERM;
  const terms = Math.floor(Math.min(MOST_TERMS, most, Math.round(units ** 0.25) + 2));
  if (terms < 2) return undefined;
  const degree = Math.min(3, terms - 1);
  const spans = terms - degree;
  const knots = Array.from({ length: spans + 1 }, (_, k) => quantileAt(sorted, k / spans));
  return bSplines([...new Set(knots)], degree);
}

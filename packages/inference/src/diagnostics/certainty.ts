import type { Observations } from '@riesz/regression';
import type { TreatmentCell } from './cells';
import type { PointShares } from './regions';

/** A region is warned of only if the data rule out that its needed share is just this many times its observed one. */
const HARMLESS_RATIO = 4;
/** Where an earlier stage's weights multiply in, a small region's ratio is harmless up to this. */
const NESTED_RATIO = 6;
const SMALL_REGION = 0.15;

/** A region's share of the needed points, their sum of squares, and its share of the observed rows. */
export interface RegionShares {
  readonly needed: number;
  readonly squares: number;
  readonly observed: number;
}

/** Kish's effective number of independent units behind some shares. */
function unitsBehind({ units }: Observations, rows: Int32Array, shares: Float64Array): number {
  const totals = new Map<number, number>();
  rows.forEach((row, i) => totals.set(units[row], (totals.get(units[row]) ?? 0) + shares[i]));
  return 1 / [...totals.values()].reduce((total, share) => total + share ** 2, 0);
}

/** The log likelihood ratio against a region's having `expected` observed units for its `needed` ones. */
function likelihoodRatio(needed: number, observed: number, expected: number): number {
  if (needed <= 0 || observed >= expected) return 0;
  const term = (count: number, mean: number): number =>
    count > 0 ? count * Math.log(count / mean) : 0;
  const scale = (needed + observed) / (needed + expected);
  return term(needed, needed * scale) + term(observed, expected * scale);
}

/** The evidence, as a log likelihood ratio, that a region of a cell is not thin by chance. */
export function evidenceIn(
  sample: Observations,
  cell: TreatmentCell,
  { need, have }: PointShares,
  { nested, focus }: { nested: boolean; focus: number },
): (region: RegionShares) => number {
  let units: { needed: number; observed: number } | undefined;
  return ({ needed, squares, observed }) => {
    units ??= {
      needed: unitsBehind(sample, cell.needed.rows, need),
      observed: unitsBehind(sample, cell.observed.rows, have),
    };
    // Two of the needed points were spent on choosing the region's ends.
    const count = Math.min(needed * units.needed, needed ** 2 / squares);
    const harmless = nested && needed < SMALL_REGION ? NESTED_RATIO : HARMLESS_RATIO;
    const expected = (((focus * needed) / harmless) * units.observed * (count - 2)) / count;
    return likelihoodRatio(count - 2, observed * units.observed, expected);
  };
}

import { type Observations, weightsOf } from '@riesz/regression';
import type { Covariate } from './balance';
import { type Visit, visitCorners, visitRuns } from './candidates';
import { absoluteSum, type TreatmentCell } from './cells';
import { evidenceIn } from './certainty';
import { discriminant } from './discriminant';
import type { Overlap } from './format';
import { type Binning, binLabels, binNumbers, pickLandmarks } from './regions';

// In any region, needed share over observed share is the mean of the true weight, relative to its
// cell, whatever was learned. A regularised fit can hide a large weight; this ratio cannot.

/** A region counts once it holds this much of the need. */
const LEAST_NEED = 0.025;
/** Overlap is weak where the ratio is this large, and that is not by chance, */
const WEAK_RATIO = 20;
/** provided that needed² / observed, its part in the weights' mean square, is this large: mild tails have less. */
const WEAK_LOSS = 0.7;
/** Roughly the chance of a warning, over a whole study, if every ratio is on the edge of harmless. */
const FALSE_ALARMS = 0.02;
/** Corners are sought among this many covariates: those that are worst covered alone. */
const MOST_PAIRED = 6;

/** A region, with what ranks it: what it adds to the weights' mean square, needed² / observed − needed. */
export interface Finding {
  readonly overlap: Overlap;
  readonly loss: number;
}

const isWarned = (finding?: Finding): boolean => (finding?.overlap.verdict ?? 'fine') !== 'fine';

/** The worse of two: one that is warned of, then the larger loss. */
export function worse(a: Finding | undefined, b: Finding | undefined): Finding | undefined {
  if (!a || !b) return a ?? b;
  return (isWarned(a) === isWarned(b) ? b.loss > a.loss : isWarned(b)) ? b : a;
}

function normalise(mass: Float64Array): Float64Array {
  const [size, shares] = [absoluteSum(mass), new Float64Array(mass.length)];
  for (let i = 0; i < mass.length; i++) shares[i] = Math.abs(mass[i]) / size;
  return shares;
}

/** Where a search stands in its study. */
export interface SearchContext {
  /** How many such searches the study makes. */
  readonly rivals: number;
  /** Whether another regression uses this one. */
  readonly nested: boolean;
  /** Whether its representer is known only at the observed rows. */
  readonly balanced: boolean;
  /** The share of the rows that the estimate is meant to rest on: under 1 for a window of doses. */
  readonly focus: number;
}

/** The region that a cell's observed rows cover worst. */
export function worstRegion(
  sample: Observations,
  cell: TreatmentCell,
  covariates: readonly Covariate[],
  { rivals, nested, balanced, focus }: SearchContext,
): Finding | undefined {
  const [need, have] = [
    normalise(cell.needed.mass),
    normalise(weightsOf(sample, cell.observed.rows)),
  ];
  const [mass, landmarks] = [{ need, have }, pickLandmarks(need)];
  const evidenceFor = evidenceIn(sample, cell, mass, { nested, focus });
  const toAxis = (feature: Covariate): Binning =>
    feature.column.levels
      ? binLabels(feature, feature.column.levels, mass)
      : binNumbers(feature, landmarks);

  const search = (searches: number, walk: (visit: Visit) => void): Finding | undefined => {
    const threshold = Math.log((rivals * searches) / FALSE_ALARMS);
    let worst: (() => Overlap) | undefined;
    let [most, warned] = [-Infinity, false];
    walk((shares, choices, describe) => {
      const { needed, observed } = shares;
      // Two more rows keep an empty region's loss finite, and discount one that is empty by luck.
      const loss = needed ** 2 / (observed + 2 / have.length) - needed;
      if (needed < LEAST_NEED || (warned && loss <= most)) return;
      const weak =
        focus * needed >= WEAK_RATIO * observed &&
        loss + needed >= WEAK_LOSS &&
        evidenceFor(shares) > threshold + choices;
      if (weak === warned ? loss <= most : warned) return;
      [most, warned] = [loss, weak];
      const verdict = !weak ? 'fine' : observed > 0 ? 'weak' : 'absent';
      worst = () => ({ region: describe(), cell: cell.label, needed, observed, verdict });
    });
    return worst && { loss: most, overlap: worst() };
  };
  const along = (binning: Binning): Finding | undefined =>
    search(covariates.length + 1, (visit) => visitRuns(binning, mass, visit));

  const singles = covariates.map(toAxis).map((binning) => ({ binning, finding: along(binning) }));
  let named = singles.map(({ finding }) => finding).reduce(worse, undefined);
  if (!isWarned(named)) {
    const binnings = singles
      .sort((a, b) => (b.finding?.loss ?? 0) - (a.finding?.loss ?? 0))
      .slice(0, MOST_PAIRED)
      .map(({ binning }) => binning);
    const corner = search(2 * covariates.length ** 2, (visit) =>
      binnings.forEach((across, j) =>
        binnings.slice(0, j).forEach((down) => visitCorners(across, down, mass, visit)),
      ),
    );
    if (isWarned(corner)) named = corner;
  }
  // A representer that is a function points along whatever mix of covariates the rows cover worst.
  const weight = balanced
    ? discriminant(sample, cell, covariates, mass)
    : {
        name: 'the learned weight',
        column: {},
        observed: cell.observed.values,
        needed: cell.needed.values,
      };
  const mixed = weight && along({ ...toAxis(weight), ranked: true });
  // A covariate's name tells the user more, so the mix has to be clearly worse.
  return worse(named, mixed && { ...mixed, loss: mixed.loss / 2 });
}

import { type Observations, weightsOf } from '@riesz/regression';
import type { Overlap } from '../result/format-diagnostics';
import type { Feature } from './balance';
import { type Cell, sizeOf } from './cells';
import { binsOf, landmarksOf } from './regions';

// In any region, needed share over observed share is the mean of the true weight, relative to its
// cell, whatever was learned. A regularised fit can hide a large weight; this ratio cannot.

/** A region counts once it holds this much of the need. */
const LEAST_NEED = 0.025;
/** Overlap is weak where the ratio is this large, */
const WEAK_RATIO = 20;
/** where the region's Riesz loss, needed² / observed, is this many times that of equal weights, */
const WEAK_LOSS = 1.5;
/** and where the data rule out a harmless ratio like this one. */
const HARMLESS_RATIO = 4;

/** A region, with what ranks it. */
export interface Finding {
  readonly overlap: Overlap;
  readonly loss: number;
}

/** The worse of two: one that is warned of, then the larger loss. */
export const worse = (a: Finding | undefined, b: Finding | undefined): Finding | undefined => {
  if (!a || !b) return a ?? b;
  const [first, second] = [a, b].map(({ overlap }) => overlap.verdict !== 'fine');
  return (first === second ? b.loss > a.loss : second) ? b : a;
};

function sharesOf(mass: Float64Array): Float64Array {
  const [size, shares] = [sizeOf(mass), new Float64Array(mass.length)];
  for (let i = 0; i < mass.length; i++) shares[i] = Math.abs(mass[i]) / size;
  return shares;
}

/** Kish's effective number of independent units behind some shares. */
function unitsBehind({ units }: Observations, rows: Int32Array, shares: Float64Array): number {
  const totals = new Map<number, number>();
  rows.forEach((row, i) => totals.set(units[row], (totals.get(units[row]) ?? 0) + shares[i]));
  return 1 / [...totals.values()].reduce((total, share) => total + share ** 2, 0);
}

/** The shares in the first k bins for each k, and likewise their squares. */
function cumulated(
  bins: Int32Array,
  count: number,
  shares: Float64Array,
): [Float64Array, Float64Array] {
  const [totals, squares] = [new Float64Array(count + 1), new Float64Array(count + 1)];
  for (let i = 0; i < bins.length; i++) {
    totals[bins[i] + 1] += shares[i];
    squares[bins[i] + 1] += shares[i] * shares[i];
  }
  for (let k = 0; k < count; k++)
    [totals[k + 1], squares[k + 1]] = [totals[k + 1] + totals[k], squares[k + 1] + squares[k]];
  return [totals, squares];
}

/** The log likelihood ratio against a region's having `expected` observed units for its `needed` ones. */
function evidenceOf(needed: number, observed: number, expected: number): number {
  if (needed <= 0) return 0;
  const term = (count: number, mean: number): number =>
    count > 0 ? count * Math.log(count / mean) : 0;
  const scale = (needed + observed) / (needed + expected);
  return term(needed, needed * scale) + term(observed, expected * scale);
}

/** Searches a feature's regions for the one that a cell's observed rows cover worst. */
export function overlapSearch(
  sample: Observations,
  cell: Cell,
  searches: number,
): (feature: Feature) => Finding | undefined {
  const [need, have] = [
    sharesOf(cell.needed.mass),
    sharesOf(weightsOf(sample, cell.observed.rows)),
  ];
  const landmarks = landmarksOf(need);
  const threshold = Math.log(searches / 0.02);
  let units: { needed: number; observed: number } | undefined;

  const isCertain = (needed: number, squares: number, observed: number): boolean => {
    units ??= {
      needed: unitsBehind(sample, cell.needed.rows, need),
      observed: unitsBehind(sample, cell.observed.rows, have),
    };
    // Two of the needed points were spent on choosing the region's ends.
    const count = Math.min(needed * units.needed, needed ** 2 / squares);
    const expected = ((needed / HARMLESS_RATIO) * units.observed * (count - 2)) / count;
    return (
      observed * units.observed < expected &&
      evidenceOf(count - 2, observed * units.observed, expected) > threshold
    );
  };

  return (feature) => {
    const bins = binsOf(feature, landmarks);
    const [needs, squares] = cumulated(bins.of(feature.needed), bins.count, need);
    const [haves] = cumulated(bins.of(feature.observed), bins.count, have);
    const longest = feature.column.levels ? 1 : bins.count - 1;
    let worst:
      | {
          first: number;
          end: number;
          needed: number;
          observed: number;
          loss: number;
          weak: boolean;
        }
      | undefined;
    for (let first = 0; first < bins.count; first++) {
      for (let end = first + 1; end <= Math.min(bins.count, first + longest); end++) {
        const [needed, observed] = [needs[end] - needs[first], haves[end] - haves[first]];
        if (needed < LEAST_NEED) continue;
        // One more row keeps an empty region's loss finite, and favours the larger of two.
        const loss = needed ** 2 / (observed + 1 / have.length);
        if (worst?.weak && loss <= worst.loss) continue;
        const weak =
          needed >= WEAK_RATIO * observed &&
          loss >= WEAK_LOSS &&
          isCertain(needed, squares[end] - squares[first], observed);
        if (!worst || (weak === worst.weak ? loss > worst.loss : weak))
          worst = { first, end, needed, observed, loss, weak };
      }
    }
    if (!worst) return undefined;
    const { first, end, needed, observed, loss, weak } = worst;
    const verdict = !weak ? 'fine' : observed > 0 ? 'weak' : 'absent';
    return {
      loss,
      overlap: { region: bins.describe(first, end), cell: cell.label, needed, observed, verdict },
    };
  };
}

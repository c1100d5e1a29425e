import { type Column, dot, sum } from '@riesz/core';
import { product } from '@riesz/core/columns';
import { Matrix, SingularValueDecomposition } from '@riesz/core/matrix';
import { combine } from '../score/terms';

// A forward search among lines, steps and their products. Where the residuals are noise, as they
// should be, it ends after one pass with nothing, which no general learner does as cheaply.

const BINS = 8;
/** An input's cuts come from this many of its values. */
const SAMPLED = 256;
const MOST_TERMS = 20;
const MOST_FACTORS = 3;
/** So many inputs are tried in products before they have shown an effect of their own. */
const MOST_PARTNERS = 8;
/** A term's squared z statistic must pass this, which chance gives about one in 10,000. */
const THRESHOLD = 15;

/** A centred function of one input. */
interface Factor {
  readonly input: number;
  apply(values: Float64Array): Float64Array;
}

/** An input's values cut into bins, with a step above each bin or an indicator of each label. */
interface Axis {
  readonly bins: Uint8Array;
  readonly steps: readonly (Factor & { heights: Float64Array })[];
  readonly line: Factor;
  /** The line's values, and their squares. */
  readonly linear: Float64Array;
  readonly quadratic: Float64Array;
}

type Term = readonly Factor[];

/** A number's bin is between two cuts. A label's is its own, or 0 if it is not among the cuts. */
function findBin(cuts: Float64Array, isLabel: boolean, value: number): number {
  if (isLabel) return cuts.indexOf(value) + 1;
  let bin = 0;
  for (let k = 1; k < cuts.length; k++) bin += +(value >= cuts[k]);
  return bin;
}

function findBins(cuts: Float64Array, isLabel: boolean, values: Float64Array): Uint8Array {
  const bins = new Uint8Array(values.length);
  for (let i = 0; i < values.length; i++) bins[i] = findBin(cuts, isLabel, values[i]);
  return bins;
}

function clip(values: Float64Array, low: number, high: number, centre: number): Float64Array {
  const clipped = new Float64Array(values.length);
  for (let i = 0; i < values.length; i++)
    clipped[i] = (Math.min(high, Math.max(low, values[i])) - centre) / (high - low || 1);
  return clipped;
}

function buildAxis({ values, levels }: Column, input: number): Axis {
  const [{ length }, isLabel] = [values, levels !== undefined];
  const sorted = new Float64Array(SAMPLED)
    .map((_, k) => values[Math.floor((k * length) / SAMPLED)])
    .sort();
  const distinct = new Set(sorted);
  const cuts = Float64Array.from(
    distinct.size <= BINS ? distinct : new Set(sorted.filter((_, k) => k % (SAMPLED / BINS) === 0)),
  );
  const bins = findBins(cuts, isLabel, values);
  const shares = sumByBin(
    bins,
    new Float64Array(length).fill(1 / length),
    new Float64Array(BINS + 1),
  );
  const steps = [...cuts.keys()].map((k) => {
    const inside = shares.map((_, bin) => Number(isLabel ? bin === k + 1 : bin > k));
    const heights = inside.map((is) => is - dot(inside, shares));
    return {
      input,
      heights,
      apply: (at: Float64Array) => at.map((value) => heights[findBin(cuts, isLabel, value)]),
    };
  });
  // The line stops at the ends of the bulk, so that no outlier can carry a term. Labels have none.
  const [low, high] = isLabel ? [0, 0] : [sorted[2], sorted[SAMPLED - 3]];
  const centre = low + (high - low) * (sum(clip(sorted, low, high, low)) / SAMPLED);
  const line = { input, apply: (at: Float64Array) => clip(at, low, high, centre) };
  const linear = line.apply(values);
  return { bins, steps, line, linear, quadratic: product(linear, linear) };
}

function sumByBin(bins: Uint8Array, values: Float64Array, totals: Float64Array): Float64Array {
  for (let i = 0; i < values.length; i++) totals[bins[i]] += values[i];
  return totals;
}

/** The line or step in an input that is most related to some scores, with its squared z statistic. */
function bestFactor(axis: Axis, scores: Float64Array, squared: Float64Array): [Factor, number] {
  const totals = sumByBin(axis.bins, scores, new Float64Array(BINS + 1));
  const squares = sumByBin(axis.bins, squared, new Float64Array(BINS + 1));
  let best: [Factor, number] = [
    axis.line,
    dot(scores, axis.linear) ** 2 / dot(squared, axis.quadratic) || 0,
  ];
  for (const step of axis.steps) {
    const gain = dot(step.heights, totals) ** 2 / dot(product(step.heights, step.heights), squares);
    if (gain > best[1]) best = [step, gain];
  }
  return best;
}

const evaluateTerm = (term: Term, inputs: readonly Float64Array[]): Float64Array =>
  term.reduce<Float64Array>(
    (values, { input, apply }) => product(values, apply(inputs[input])),
    new Float64Array(inputs[0].length).fill(1),
  );

/** The lines to try in products: a product that was missed makes the residuals spread as its factors do. */
function pickPartners(axes: readonly Axis[], residuals: Float64Array): Term[] {
  const squared = product(residuals, residuals);
  const spread = ({ quadratic }: Axis): number => dot(squared, quadratic) / sum(quadratic) || 0;
  const ranked = axes
    .map((axis) => ({ line: axis.line, spread: spread(axis) }))
    .sort((a, b) => b.spread - a.spread);
  return ranked.slice(0, MOST_PARTNERS).map(({ line }) => [line]);
}

/** What is clearly left in a regression's residuals, as a function of its inputs; nothing, if they look like noise. */
export function findMissed(
  columns: readonly Column[],
  first: Float64Array,
  weights: Float64Array,
): ((inputs: readonly Float64Array[]) => Float64Array) | undefined {
  const [axes, observed] = [columns.map(buildAxis), columns.map(({ values }) => values)];
  const [terms, basis]: [Term[], Float64Array[]] = [[], []];
  const residuals = first.slice();
  const subtract = (values: Float64Array, from: Float64Array): void => {
    const weighted = product(weights, values);
    const slope = dot(weighted, from) / dot(weighted, values);
    for (let i = 0; i < from.length; i++) from[i] -= slope * values[i];
  };
  const accept = (term: Term): boolean => {
    const values = evaluateTerm(term, observed);
    const size = dot(values, values);
    for (const earlier of basis) subtract(earlier, values);
    const scores = product(product(weights, residuals), values);
    const isNew = dot(values, values) > 1e-6 * size;
    if (term.length > 0 && !(isNew && sum(scores) ** 2 > THRESHOLD * dot(scores, scores)))
      return false;
    subtract(values, residuals);
    terms.push(term);
    basis.push(values);
    return true;
  };

  accept([]);
  for (let parents = [[], ...pickPartners(axes, residuals)]; parents.length > 1;) {
    const candidates = parents.flatMap((parent) => {
      const scores = product(product(weights, residuals), evaluateTerm(parent, observed));
      const squared = product(scores, scores);
      return axes
        .map((axis) => bestFactor(axis, scores, squared))
        .map(([factor, gain]) => ({ term: [...parent, factor], gain }));
    });
    const found = candidates
      .filter(({ gain }) => gain > THRESHOLD)
      .sort((a, b) => b.gain - a.gain)
      .slice(0, MOST_TERMS)
      .filter(({ term }) => terms.length < MOST_TERMS && accept(term))
      .map(({ term }) => term.slice(0, MOST_FACTORS - 1));
    parents = [[], ...found];
  }
  if (terms.length === 1) return undefined;

  const design = terms.map((term) => evaluateTerm(term, observed));
  const weighted = design.map((values) => product(weights, values));
  const gram = weighted.map((left) => design.map((right) => dot(left, right)));
  const moments = Matrix.columnVector(weighted.map((left) => dot(left, first)));
  const coefficients = new SingularValueDecomposition(gram).solve(moments).to1DArray();
  return (inputs) =>
    combine(
      coefficients,
      terms.map((term) => evaluateTerm(term, inputs)),
    );
}

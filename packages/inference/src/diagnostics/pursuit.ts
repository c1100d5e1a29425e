import { type Column, dot, sum } from '@riesz/core';
import { product } from '@riesz/core/columns';
import { LuDecomposition, Matrix } from 'ml-matrix';
import { combine } from '../score/terms';

// A forward search among lines, steps and their products. Where the residuals are noise, as they
// should be, it ends after one pass with nothing, which no general learner does as cheaply.

const BINS = 8;
const MOST_TERMS = 20;
const MOST_FACTORS = 3;
/** So many inputs are tried in products before they have shown an effect of their own. */
const MOST_PARTNERS = 8;
/** A term's squared z statistic must pass this, which chance gives about one in 10,000. */
const THRESHOLD = 15;

/** A centred function of one input. */
interface Factor {
  readonly input: number;
  apply(value: number): number;
}

/** An input's values cut into bins, with a step above each bin or an indicator of each label. */
interface Axis {
  readonly bins: Uint8Array;
  readonly steps: readonly (Factor & { heights: Float64Array })[];
  readonly line: Factor;
  readonly standardised: Float64Array;
}

type Term = readonly Factor[];

function buildAxis({ values, levels }: Column, input: number): Axis {
  const { length } = values;
  const stride = Math.ceil(length / 256);
  const sorted = values.filter((_, i) => i % stride === 0).sort();
  const quantiles = Array.from(
    { length: BINS },
    (_, k) => sorted[Math.floor((k * sorted.length) / BINS)],
  );
  const distinct = [...new Set(sorted)];
  const cuts = distinct.length <= BINS ? distinct : [...new Set(quantiles)];
  const findBin = (value: number): number => {
    if (levels) return cuts.indexOf(value) + 1;
    let bin = 0;
    for (let k = 1; k < cuts.length; k++) bin += +(value >= cuts[k]);
    return bin;
  };
  const [bins, shares] = [new Uint8Array(length), new Float64Array(BINS + 1)];
  for (let i = 0; i < length; i++) shares[(bins[i] = findBin(values[i]))] += 1 / length;
  const steps = cuts.map((_, k) => {
    const inside = shares.map((_share, bin) => Number(levels ? bin === k + 1 : bin > k));
    const heights = inside.map((is) => is - dot(inside, shares));
    return { input, heights, apply: (value: number) => heights[findBin(value)] };
  });
  // The line stops at the ends of the bulk, so that no outlier can carry a term.
  const [low, high] = [
    sorted[sorted.length >> 7],
    sorted[sorted.length - 1 - (sorted.length >> 7)],
  ];
  const clip = (value: number): number =>
    levels ? 0 : (Math.min(high, Math.max(low, value)) - low) / (high - low || 1);
  const mean = sum(values.map(clip)) / length;
  const line = { input, apply: (value: number) => clip(value) - mean };
  return { bins, steps, line, standardised: values.map(line.apply) };
}

/** The line or step in an input that is most related to some scores, with its squared z statistic. */
function bestFactor(
  { bins, steps, line, standardised }: Axis,
  scores: Float64Array,
): [Factor, number] {
  const [totals, squares] = [new Float64Array(BINS + 1), new Float64Array(BINS + 1)];
  let [total, square] = [0, 0];
  for (let i = 0; i < scores.length; i++) {
    const along = scores[i] * standardised[i];
    totals[bins[i]] += scores[i];
    squares[bins[i]] += scores[i] * scores[i];
    total += along;
    square += along * along;
  }
  let best: [Factor, number] = [line, total ** 2 / square || 0];
  for (const step of steps) {
    const gain = dot(step.heights, totals) ** 2 / dot(product(step.heights, step.heights), squares);
    if (gain > best[1]) best = [step, gain];
  }
  return best;
}

function evaluateTerm(term: Term, inputs: readonly Float64Array[]): Float64Array {
  const values = new Float64Array(inputs[0].length).fill(1);
  for (const { input, apply } of term)
    for (let i = 0; i < values.length; i++) values[i] *= apply(inputs[input][i]);
  return values;
}

/** The lines to try in products: a product that was missed makes the residuals spread as its factors do. */
function pickPartners(axes: readonly Axis[], residuals: Float64Array): Term[] {
  const squared = product(residuals, residuals);
  const spread = ({ standardised }: Axis): number =>
    dot(squared, product(standardised, standardised)) / dot(standardised, standardised) || 0;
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
      return axes
        .map((axis) => bestFactor(axis, scores))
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
  const coefficients = new LuDecomposition(gram).solve(moments).to1DArray();
  return (inputs) =>
    combine(
      coefficients,
      terms.map((term) => evaluateTerm(term, inputs)),
    );
}

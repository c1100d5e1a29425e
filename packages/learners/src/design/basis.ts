import { type Points, readInput, RieszError } from '@riesz/core';
import { counted } from '@riesz/core/messages';
import { type Curves, findCurves } from './curves';
import { type Pilot, weightedMoments } from '../problem/pilot';

/** What a dictionary holds beyond a line in each input. */
export interface Terms {
  /** Powers of each numeric input up to this one. Default 1. */
  degree?: number;
  /** Products of every pair of inputs. Default false. */
  interactions?: boolean;
  /** Inner knots of a natural cubic spline in each numeric input. Default 0. */
  splines?: number;
}

/** A standardised numeric input, or with `level` the indicator of one category. */
export interface Line {
  readonly input: number;
  readonly level?: number;
  readonly centre: number;
  readonly scale: number;
}

/** A category whose dummies are never written out: each point names the one that is 1. */
export interface Dummies {
  readonly input: number;
  /** The feature of each level, or -1. */
  readonly features: Int32Array;
}

/** Further functions of the lines, such as a kernel's. */
export interface Bumps {
  readonly count: number;
  /** Reads the lines of a block's `values`, and writes its own columns from `to` on. */
  write(values: Float64Array, to: number, stride: number, length: number): void;
}

/** Features in order: the constant, lines, curves, products, bumps (so far dense), then dummies. */
export interface Basis {
  readonly lines: readonly Line[];
  readonly curves: readonly { readonly of: number; readonly curves: Curves }[];
  readonly products: readonly (readonly [number, number])[];
  readonly bumps: readonly Bumps[];
  readonly factors: readonly Dummies[];
  readonly dense: number;
  readonly size: number;
}

export interface BasisPlan extends Terms {
  /** The positions of the inputs to use. */
  readonly inputs: readonly number[];
  /** For a category, the levels that get a dummy. */
  dummyLevels(input: number): readonly number[];
  /** Inputs to multiply with the others even without `interactions`, most wanted first. */
  readonly modifiers?: readonly number[];
  /** Categories with up to this many dummies become lines, which products and bumps can use. */
  readonly denseLevels?: number;
}

/** Categories with more dummies than this stay out of products. */
const MOST_PRODUCT_LEVELS = 12;
const MOST_MODIFIER_PRODUCTS = 160;
const MOST_FEATURES = 5000;

export const isCurved = ({ degree = 1, splines = 0, interactions }: Terms): boolean =>
  degree > 1 || splines > 0 || interactions === true;

export function createBasis({ points, weights }: Pilot, plan: BasisPlan): Basis {
  const { degree = 1, splines = 0, interactions = false, modifiers = [] } = plan;
  const lines: Line[] = [];
  const curves: { of: number; curves: Curves }[] = [];
  const sparse: { input: number; levels: readonly number[] }[] = [];
  for (const input of plan.inputs) {
    const values = readInput(points, input);
    if (points.inputs[input].levels) {
      const levels = plan.dummyLevels(input);
      const multiplied = interactions || modifiers.includes(input);
      if (levels.length <= (plan.denseLevels ?? (multiplied ? MOST_PRODUCT_LEVELS : 1))) {
        for (const level of levels) {
          const { mean } = weightedMoments(
            values.map((code) => Number(code === level)),
            weights,
          );
          lines.push({ input, level, centre: mean, scale: 1 });
        }
      } else sparse.push({ input, levels });
      continue;
    }
    const { mean, deviation } = weightedMoments(values, weights);
    const varies = deviation > 1e-13 * Math.abs(mean);
    lines.push({ input, centre: mean, scale: varies ? 1 / deviation : 1 });
    if (varies && (degree > 1 || splines > 0)) {
      const standard = values.map((value) => (value - mean) / deviation);
      const found = findCurves(standard, weights, degree, splines);
      if (found.count > 0) curves.push({ of: lines.length, curves: found });
    }
  }

  const products = interactions ? allPairs(lines) : modifierPairs(lines, modifiers);
  const bent = curves.reduce((total, entry) => total + entry.curves.count, 0);
  const dense = 1 + lines.length + bent + products.length;
  let size = dense;
  const factors = sparse.map(({ input, levels }) => {
    const features = new Int32Array(points.inputs[input].levels?.length ?? 0).fill(-1);
    for (const level of levels) features[level] = size++;
    return { input, features };
  });
  if (size > MOST_FEATURES) {
    throw new RieszError(
      'dictionary-too-large',
      `The inputs expand to ${counted(size, 'term')}, and a linear learner takes ${counted(MOST_FEATURES, 'term')}. ` +
        'Use fewer inputs or categories, turn off "interactions", or use a forest or boosting.',
    );
  }
  return { lines, curves, products, bumps: [], factors, dense, size };
}

/** A basis without bumps, with more dense features after its own. */
export function extendBasis(
  basis: Basis,
  products: Basis['products'],
  bumps: Basis['bumps'],
): Basis {
  const added = bumps.reduce((total, { count }) => total + count, products.length);
  return {
    ...basis,
    products: [...basis.products, ...products],
    bumps,
    factors: basis.factors.map(({ input, features }) => ({
      input,
      features: features.map((feature) => (feature < 0 ? feature : feature + added)),
    })),
    dense: basis.dense + added,
    size: basis.size + added,
  };
}

function allPairs(lines: readonly Line[]): [number, number][] {
  const pairs: [number, number][] = [];
  for (let a = 0; a < lines.length && pairs.length <= MOST_FEATURES; a++) {
    for (let b = 0; b < a; b++) if (lines[a].input !== lines[b].input) pairs.push([b + 1, a + 1]);
  }
  return pairs;
}

function modifierPairs(lines: readonly Line[], modifiers: readonly number[]): [number, number][] {
  const pairs: [number, number][] = [];
  for (const [rank, modifier] of modifiers.entries()) {
    const done = modifiers.slice(0, rank + 1);
    const added = lines.flatMap((line, a) =>
      line.input !== modifier
        ? []
        : lines.flatMap(({ input }, b): [number, number][] =>
            done.includes(input) ? [] : [[a + 1, b + 1]],
          ),
    );
    if (pairs.length + added.length > MOST_MODIFIER_PRODUCTS) break;
    pairs.push(...added);
  }
  return pairs;
}

/** The levels of a category that observed points have, ascending, and the weight of each level. */
export function observedLevels(
  points: Points,
  q: Float64Array,
  input: number,
): { levels: number[]; weight: Float64Array } {
  const { values, levels = [] } = points.inputs[input];
  const replaced = points.replaced[input];
  const weight = new Float64Array(levels.length);
  for (let j = 0; j < q.length; j++) {
    if (q[j] > 0) weight[(replaced ? replaced[j] : values[points.rows[j]]) | 0] += q[j];
  }
  return { levels: [...weight.keys()].filter((level) => weight[level] > 0), weight };
}

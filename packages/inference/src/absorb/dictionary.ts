import { dot, type Points, readInput, sum } from '@riesz/core';
import { distinctValues, product, standardised } from '@riesz/core/columns';
import { evaluateFeature, type Feature, type Part } from './features';

/** The features that are fitted within levels. The first `linear` of them are those of least squares. */
export interface Dictionary {
  readonly features: readonly Feature[];
  readonly linear: number;
}

/** Features are unpenalised, so each needs this many rows beyond those that the levels take. */
const BUDGET = { linear: { rows: 5, most: 200 }, curved: { rows: 20, most: 48 } };

/** A square and three soft steps, none of which an outlier can make large. */
const CURVES = [
  (z: number): number => Math.min(z * z, 16),
  ...[-1, 0, 1].map((knot) => (z: number) => (z - knot) / Math.sqrt(0.5 + (z - knot) ** 2)),
];

/** An input's line, or for a category a dummy for each level after the first. */
function linearParts(observed: Points, k: number, weights: Float64Array): Part[] {
  const { name: input, levels } = observed.inputs[k];
  const values = readInput(observed, k);
  const distinct = distinctValues({ values }, levels ? Infinity : 1);
  if (levels || distinct.length < 2) {
    return distinct.slice(1).map((level) => ({ input, level, centre: 0, scale: 1 }));
  }
  const centre = dot(weights, values) / sum(weights);
  const gaps = standardised(values, centre);
  const squares = product(gaps, gaps);
  return [{ input, centre, scale: Math.sqrt(sum(weights) / dot(weights, squares)) }];
}

const multiply = (left: readonly Feature[], right: readonly Feature[]): Feature[] =>
  left.flatMap((first) => right.map((second) => [...first, ...second]));

/**
 * A covariate's line, for slopes that differ between the arms of some treatments. That difference is
 * known only where every arm has rows, so the line is flat beyond.
 */
function withinOverlap([part]: Feature, observed: Points): Feature {
  if (part.level !== undefined) return [part];
  const values = evaluateFeature([part], observed);
  let [least, most] = [-Infinity, Infinity];
  observed.inputs.forEach(({ treatment }, k) => {
    const arms = readInput(observed, k);
    for (const arm of treatment ? distinctValues({ values: arms }) : []) {
      const own = values.filter((_, i) => arms[i] === arm).sort();
      [least, most] = [Math.max(least, own[0]), Math.min(most, own[own.length - 1])];
    }
  });
  return [{ ...part, curve: (standard) => Math.min(most, Math.max(least, standard)) }];
}

/**
 * Lines in the `moved` inputs, then as the `spare` rows allow: lines in the covariates, the products
 * that give each treatment cell its own slopes, and curves and products of the numbers.
 * A `parametric` learner gets the terms of its own regression, and no more.
 */
export function chooseDictionary(
  observed: Points,
  weights: Float64Array,
  moved: ReadonlySet<string>,
  spare: number,
  parametric: boolean,
): Dictionary {
  const inputs = observed.inputs.map((input, k) => ({
    ...input,
    lines: linearParts(observed, k, weights).map((part): Feature => [part]),
  }));
  const linesWhere = (test: (input: (typeof inputs)[number]) => boolean): Feature[] =>
    inputs.filter(test).flatMap(({ lines }) => lines);
  const features = linesWhere(({ name }) => moved.has(name));
  const admit = (kind: keyof typeof BUDGET, count: number, make: () => Feature[]): void => {
    const { rows, most } = BUDGET[kind];
    if (features.length + count <= Math.min(most, spare / rows)) features.push(...make());
  };

  const covariates = linesWhere(({ name }) => !moved.has(name));
  admit('linear', covariates.length, () => covariates);
  const treatments = inputs.filter(({ treatment }) => treatment);
  const cells = treatments.reduce((count, { lines }) => count * (lines.length + 1), 1) - 1;
  const cellDummies = (): Feature[] =>
    treatments.reduce<Feature[]>((all, { lines }) => multiply(all, [[], ...lines]), [[]]).slice(1);
  const slopes = linesWhere(({ treatment }) => !treatment);
  const bounded = (line: Feature): Feature =>
    parametric || cells === 0 || moved.has(line[0].input) ? line : withinOverlap(line, observed);
  admit('linear', cells, () => cellDummies().filter(({ length }) => length > 1));
  admit('linear', cells * slopes.length, () =>
    slopes.flatMap((line) => multiply([bounded(line)], cellDummies())),
  );
  const linear = features.length;
  if (parametric) return { features, linear };

  const numbers = linesWhere((input) => !input.levels && distinctValues(input, 2).length > 2);
  const [squares, ...steps] = CURVES.map((curve) => numbers.map(([part]) => [{ ...part, curve }]));
  admit('curved', squares.length, () => squares);
  admit('curved', steps.flat().length, () => steps.flat());
  admit('curved', (numbers.length * (numbers.length - 1)) / 2, () =>
    numbers.flatMap((line, k) => multiply([line], numbers.slice(0, k))),
  );
  return { features, linear };
}

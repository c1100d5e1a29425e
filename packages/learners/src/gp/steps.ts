import { dot, gather, readInput, sum } from '@riesz/core';
import { addScaled, affine, cumulate, dots, product, rising } from '@riesz/core/columns';
import { orthonormalise, remainder } from '@riesz/core/matrix';
import { bestCut } from './boxes/splits';
import { designEffect } from './clustering';
import { type Component, nameProduct, singleProducts, sparse } from './components';
import { derive, selectFeatures } from './derived';
import { type Factor, indicator } from './factors';
import { evaluate, type Feature, tabulate } from './features';
import { maximiseLikelihood, type Model, type Posterior } from './likelihood';
import type { Training } from './training';
import { type Shape, shapeOf } from './variables';

/** A step must stand out from a line and this many waves. */
const SMOOTH_WAVES = 4;
/** A squared robust z-statistic that chance seldom gives, over every place in a curve. */
const THRESHOLD = 14;
const LEAST_ROWS = 5;

/**
 * The rank after which a step, times its partner, explains the most of the residuals beyond an orthonormal
 * basis. All the columns are in the order of the step's input.
 */
function bestRank(
  [x, q, partner, residuals]: readonly Float64Array[],
  basis: readonly Float64Array[],
  explained: readonly number[],
): { gain: number; rank: number; height: number } {
  const weighted = product(q, partner);
  const squares = cumulate(product(weighted, partner));
  const [scores, novelties] = [cumulate(product(partner, residuals)), squares.slice()];
  basis.forEach((column, k) => {
    const along = cumulate(product(weighted, column));
    addScaled(scores, -explained[k], along);
    addScaled(novelties, -1, product(along, along));
  });
  const best = { gain: 0, rank: 0, height: 0 };
  for (let rank = LEAST_ROWS - 1; rank < x.length - LEAST_ROWS; rank++) {
    if (x[rank] === x[rank + 1] || novelties[rank] <= 1e-4 * squares[rank]) continue;
    if (scores[rank] * scores[rank] <= best.gain * novelties[rank]) continue;
    best.height = scores[rank] / novelties[rank];
    best.gain = scores[rank] * best.height;
    best.rank = rank;
  }
  return best;
}

/** The step in one input that, times some other factors, explains the most beyond a smooth curve. */
function bestStep(
  { points, q, variables }: Training,
  axis: number,
  order: Int32Array,
  others: Feature,
  residuals: Float64Array,
): { square: number; factor: Factor; height: number } | undefined {
  const x = readInput(points, variables[axis].input);
  const { line, curve } = variables[axis];
  const smooth = [...line.factors, ...curve.factors.slice(0, SMOOTH_WAVES)];
  const features = [others, others, ...smooth.map((factor) => [...others, factor])];
  const [partner, ...columns] = tabulate({ axes: variables, features }, points);
  const basis = orthonormalise(columns, q, 1e-8);
  const explained = dots(residuals, basis);
  const { gain, rank, height } = bestRank(
    [x, q, partner, residuals].map((values) => gather(values, order)),
    basis.map((column) => gather(column, order)),
    explained,
  );
  if (gain === 0) return undefined;
  const place = x[order[rank]] / 2 + x[order[rank + 1]] / 2;
  // The test is robust, or a step would be fitted around a rare event.
  const step = partner.slice();
  for (let j = 0; j < x.length; j++) step[j] *= +(x[j] > place);
  const left = residuals.slice();
  basis.forEach((column, k) => addScaled(left, -explained[k], product(q, column)));
  const terms = product(remainder(step, basis, q), left);
  const square = sum(terms) ** 2 / dot(terms, terms);
  return { square, height, factor: indicator(axis, 'step', place, (rank + 1) / x.length) };
}

/**
 * Waves follow a jump slowly, and a row on the wrong side of a jump in both the outcome and the
 * treatment is bias. So each curve in the kernel is offered a step, placed where it fits best.
 */
export function stepFinder(training: Training): (posterior: Posterior) => Component[] {
  const { variables, points, q, size } = training;
  const orders = new Map<number, Int32Array>();
  const descending = (axis: number): Int32Array => {
    const known = orders.get(axis);
    if (known) return known;
    const x = readInput(points, variables[axis].input);
    const order = rising(x).reverse();
    orders.set(axis, order);
    return order;
  };

  return ({ components, features, coefficients, residuals, noise }) =>
    components.flatMap(({ kind, variance, terms: [term] }) =>
      // A curve that is too small to hold a significant step is not searched.
      (kind === 'sparse' && variance * size > THRESHOLD * noise ? term.shapes : []).flatMap(
        (curve) => {
          if (curve.factors[0].kind !== 'wave' || variables[curve.axis].score) return [];
          const others = term.shapes.filter((shape) => shape !== curve);
          const without = (feature: Feature): Feature =>
            feature.filter((f) => f.axis !== curve.axis);
          const own = [...features.keys()].filter(
            (f) =>
              features[f].length === term.shapes.length &&
              term.shapes.every(({ factors }, k) => factors.includes(features[f][k])),
          );
          if (own.length === 0) return [];
          const leading = own.reduce((a, b) =>
            Math.abs(coefficients[b]) > Math.abs(coefficients[a]) ? b : a,
          );
          const partner = without(features[leading]);
          const along = own.filter(
            (f) => nameProduct(without(features[f])) === nameProduct(partner),
          );
          const fitted = evaluate(
            { axes: variables, features: along.map((f) => features[f]) },
            along.map((f) => coefficients[f]),
            points,
          );
          const step = bestStep(
            training,
            curve.axis,
            descending(curve.axis),
            partner,
            addScaled(product(q, fitted), 1, residuals),
          );
          if (!step || step.square < THRESHOLD * designEffect(training.clustering, term.shapes))
            return [];
          const { factor, height } = step;
          return [sparse([...others, shapeOf(factor)], (height / factor.scale) ** 2)];
        },
      ),
    );
}

/**
 * Each product of several inputs, with the kernel's largest steps in place of its other shapes. A
 * test has little power for such a product, since the smooth one has taken most of its effect.
 */
export function sharpenProducts(components: readonly Component[]): Component[] {
  const products = singleProducts(components);
  const steps = products
    .flatMap(({ shapes }) => shapes)
    .filter(({ factors }) => factors[0].kind === 'step');
  return products
    .filter(({ shapes }) => shapes.length > 1)
    .flatMap(({ shapes, share }) => {
      const sharp = shapes.map((shape) =>
        shape.factors[0].kind === 'step'
          ? shape
          : (steps.find(({ axis }) => axis === shape.axis) ?? shape),
      );
      return sharp.some((shape, k) => shape !== shapes[k]) ? [sparse(sharp, share)] : [];
    });
}

/** Moves each step to where it fits best, in all the products that have it, with their heights held still. */
export function moveSteps(model: Model): Model {
  const { training, posterior } = model;
  const { variables, points, q } = training;
  const moved = new Map<string, Shape>();
  for (const step of new Map(posterior.features.flat().map((own) => [own.name, own])).values()) {
    if (step.kind !== 'step' || step.isCondition) continue;
    const part = selectFeatures(posterior, (own) => own.some(({ name }) => name === step.name));
    const features = part.features.map((own) => own.filter(({ name }) => name !== step.name));
    const jumps = affine(derive(variables, { ...part, features }, points), step.scale);
    const x = readInput(points, variables[step.axis].input);
    const order = rising(x);
    const place = bestCut({ order, sorted: gather(x, order) }, step.at, [
      q,
      posterior.residuals,
      jumps,
    ]);
    moved.set(step.name, shapeOf(indicator(step.axis, 'step', place, step.mean)));
  }
  if (moved.size === 0) return model;
  const components = posterior.components.map((own) => ({
    ...own,
    terms: own.terms.map(({ shapes, share }) => ({
      shapes: shapes.map((shape) => moved.get(shape.name) ?? shape),
      share,
    })),
  }));
  return { training, posterior: maximiseLikelihood(training, { ...posterior, components }) };
}

import { addScaled, affine, product } from '@riesz/core/columns';
import { bestCut } from './boxes/splits';
import { designEffect } from './clustering';
import { type Component, nameProduct, singleProducts, sparse } from './components';
import { derive, selectFeatures } from './derived';
import { indicator } from './factors';
import { evaluate, type Feature } from './features';
import { bestStep } from './jump';
import { maximiseLikelihood, type Model } from './likelihood';
import { sortOnce, valuesOf } from './sorted';
import { type Shape, shapeOf } from './variables';

/** A squared robust z-statistic that chance seldom gives, over every place in a curve. */
const THRESHOLD = 14;

/**
 * Waves follow a jump slowly, and a row on the wrong side of a jump in both the outcome and the
 * treatment is bias. So each curve in the kernel is offered a step, placed where it fits best.
 */
export function findSteps({ training, posterior }: Model): Component[] {
  const { variables, points, q, size } = training;
  const { components, features, coefficients, residuals, noise } = posterior;
  return components.flatMap(({ kind, variance, terms: [term] }) =>
    // A curve that is too small to hold a significant step is not searched.
    (kind === 'sparse' && variance * size > THRESHOLD * noise ? term.shapes : []).flatMap(
      (curve) => {
        if (curve.factors[0].kind !== 'wave' || variables[curve.axis].score) return [];
        const others = term.shapes.filter((shape) => shape !== curve);
        const without = (feature: Feature): Feature => feature.filter((f) => f.axis !== curve.axis);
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
        const along = own.filter((f) => nameProduct(without(features[f])) === nameProduct(partner));
        const fitted = evaluate(
          { axes: variables, features: along.map((f) => features[f]) },
          along.map((f) => coefficients[f]),
          points,
        );
        const step = bestStep(
          training,
          curve.axis,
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
    const sorted = sortOnce(valuesOf(points, variables[step.axis].input));
    const place = bestCut(sorted, step.at, q, posterior.residuals, jumps);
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

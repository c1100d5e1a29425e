import { product } from '@riesz/core/columns';
import { type Component, nameProduct, sparse } from './components';
import { maximiseLikelihood, type Model } from './likelihood';
import { isHopeless, predictiveLoss } from './price';
import { findProducts } from './products';
import { findSteps, sharpenProducts } from './steps';
import type { Shape } from './variables';

/** A product gains one input in a round, and a curve its step in the next. */
const ROUNDS = 4;

const nameOf = ({ terms }: Component): string => nameProduct(terms[0].shapes);

/** Learns all sizes again, with those of some components that the kernel lacks. */
export function addComponents(model: Model, offered: readonly Component[]): Model {
  const { training, posterior } = model;
  const known = new Set(posterior.components.map(nameOf));
  const added = offered.filter((own) => !known.has(nameOf(own)) && known.add(nameOf(own)));
  if (added.length === 0) return model;
  const components = [...posterior.components, ...added];
  return { training, posterior: maximiseLikelihood(training, { ...posterior, components }) };
}

/** Adds the curves, steps and products that the residuals call for, until none is found. */
export function addProducts(start: Model, rival = Infinity, rounds = ROUNDS): Model {
  const { variables, points, size, clustering } = start.training;
  // A test cannot tell a rough curve from a smooth one or a line, so the likelihood gets all three.
  const variants = (shapes: readonly Shape[]): Shape[][] =>
    (['curve', 'line', 'smooth'] as const).map((kind) =>
      shapes.map((shape) => {
        const variable = variables[shape.axis];
        return shape === variable.curve ? variable[kind] : shape;
      }),
    );
  let model = start;
  for (let round = 0; round < rounds; round++) {
    const { components, noise, residuals } = model.posterior;
    const findings = findProducts(
      { variables, components, clustering },
      { points, residuals, squares: product(residuals, residuals) },
      new Set(components.map(nameOf)),
    );
    const products = findings.flatMap(({ shapes, ratio }) =>
      variants(shapes).map((each) => sparse(each, (ratio * noise) / size / 2)),
    );
    const found = [...findSteps(model), ...products];
    const grown = addComponents(model, [...found, ...sharpenProducts([...components, ...found])]);
    if (grown === model) break;
    const [before, after] = [model, grown].map(predictiveLoss);
    const fit = size * Math.log(noise / grown.posterior.noise);
    model = grown;
    if (isHopeless(after - rival, Math.max(fit, before - after), rounds - round)) break;
  }
  return model;
}

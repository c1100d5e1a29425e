import { product } from '@riesz/core/columns';
import { type Component, nameProduct, sparse } from './components';
import { maximiseLikelihood, type Posterior } from './likelihood';
import { findProducts } from './search';
import { sharpenProducts, stepFinder } from './steps';
import type { Training } from './training';
import type { Shape } from './variables';

/** A product gains one input in a round, and a curve its step in the next. */
const ROUNDS = 4;

const nameOf = ({ terms }: Component): string => nameProduct(terms[0].shapes);

/** Learns all sizes again, with those of some components that the kernel lacks. */
export function addComponents(
  training: Training,
  posterior: Posterior,
  offered: readonly Component[],
): Posterior {
  const { components, noise } = posterior;
  const known = new Set(components.map(nameOf));
  const added = offered.filter((own) => !known.has(nameOf(own)) && known.add(nameOf(own)));
  return added.length > 0
    ? maximiseLikelihood(training, { components: [...components, ...added], noise })
    : posterior;
}

/** Adds the components that the residuals call for, until none is found. */
export function grow(training: Training, posterior: Posterior): Posterior {
  const { variables, points, size, clustering } = training;
  const findSteps = stepFinder(training);
  // A test cannot tell a rough curve from a smooth one or a line, so the likelihood gets all three.
  const variants = (shapes: readonly Shape[]): Shape[][] =>
    (['curve', 'line', 'smooth'] as const).map((kind) =>
      shapes.map((shape) => {
        const variable = variables[shape.axis];
        return shape === variable.curve ? variable[kind] : shape;
      }),
    );
  for (let round = 0; round < ROUNDS; round++) {
    const { components, noise, residuals } = posterior;
    const findings = findProducts(
      { variables, components, clustering },
      { points, residuals, squares: product(residuals, residuals) },
      new Set(components.map(nameOf)),
    );
    const products = findings.flatMap(({ shapes, ratio }) =>
      variants(shapes).map((each) => sparse(each, (ratio * noise) / size / 2)),
    );
    const found = [...findSteps(posterior), ...products];
    const sharpened = sharpenProducts([...components, ...found]);
    const grown = addComponents(training, posterior, [...found, ...sharpened]);
    if (grown === posterior) break;
    posterior = grown;
  }
  return posterior;
}

import { product } from '@riesz/core/columns';
import type { Stage } from '@riesz/core/engine';
import { fittedBasis } from '../leverage/basis';
import { correct, type Correction } from '../leverage/corrections';
import { findMembers } from '../leverage/members';
import { measureNoise } from '../leverage/noise';
import { spreadOf } from '../leverage/spread';
import type { Study } from '../prepare/prepare';
import type { InstrumentCoefficient } from './format';
import type { Linear } from './linear';
import type { Space } from './space';
import type { Partialled } from './terms';
import { fitOutcome, twoStage } from './two-stage';

/** A coefficient's leverage costs the rows times the square of the columns, so many coefficients share this. */
const MOST_PRODUCTS = 2e8;

/** The small-sample correction of a least-squares coefficient, whose fit had this orthonormal basis. */
function correctCoefficient(
  study: Study,
  space: Space,
  { shares, basis }: { shares: Float64Array; basis: readonly Float64Array[] },
  representer: Float64Array,
  residuals: Float64Array,
): Correction {
  const loadings = product(shares, representer);
  const fit = { width: basis.length, basis: () => basis };
  return correct(study, space.influence(product(representer, residuals)), (partition) => {
    const members = findMembers(space.rows, partition);
    const noise = measureNoise(residuals, members);
    return [{ slope: 1, spread: spreadOf(() => ({ shares, loadings, members, noise, fit })) }];
  });
}

/** The first stage, the reduced form, and the estimate without instruments, by least squares. */
export function listCoefficients(
  study: Study,
  stage: Stage,
  space: Space,
  { outcome, regressors, partialled, excluded }: Linear,
): InstrumentCoefficient[] {
  const { sample, settings } = study;
  const { shares } = space;
  const regressOn = (terms: readonly Partialled[], inputs: readonly string[], balanced = terms) => {
    const system = terms.length > 0 ? twoStage(space, terms, balanced) : undefined;
    if (!system) return () => [];
    // Covariates that were taken out on other rows hide nothing of these residuals.
    const columns =
      settings.folds === 1
        ? fittedBasis(sample, stage, undefined, inputs)
        : space.orthonormalise([shares.map(() => 1), ...system.basis]);
    const most = Math.sqrt(MOST_PRODUCTS / (shares.length * terms.length));
    const fit = { shares, basis: columns.slice(0, Math.ceil(most)) };
    return (equation: InstrumentCoefficient['equation'], explained: Partialled) => {
      const { coefficients, residuals } = fitOutcome(space, system, explained.residuals);
      return system.representers.map((representer, k) => {
        const [[variance]] = space.covariance([product(representer, residuals)]);
        const { added, degrees } = correctCoefficient(study, space, fit, representer, residuals);
        return {
          equation,
          outcome: explained.label,
          term: terms[k].label,
          estimate: coefficients[k],
          se: Math.sqrt(variance),
          adjustedSe: Math.sqrt(variance + added),
          degrees,
        };
      });
    };
  };
  // Balancing shrinks an instrument, so a slope on the balanced one would be too steep.
  const onInstruments = regressOn(partialled, stage.instruments ?? stage.given, excluded);
  return [
    ...regressors.flatMap((regressor) => onInstruments('first stage', regressor)),
    ...onInstruments('reduced form', outcome),
    ...regressOn(regressors, stage.given)('without instruments', outcome),
  ];
}

import { product } from '@riesz/core/columns';
import type { InstrumentCoefficient } from './format';
import type { Linear } from './linear';
import type { Space } from './space';
import type { Partialled } from './terms';
import { fitOutcome, twoStage } from './two-stage';

/** The first stage, the reduced form, and the estimate without instruments, by least squares. */
export function listCoefficients(
  space: Space,
  { outcome, regressors, excluded }: Linear,
): InstrumentCoefficient[] {
  const [onInstruments, onRegressors] = [excluded, regressors].map((terms) =>
    terms.length > 0 ? twoStage(space, terms, terms) : undefined,
  );
  const list = (
    equation: InstrumentCoefficient['equation'],
    explained: Partialled,
    system = onInstruments,
  ): InstrumentCoefficient[] => {
    if (!system) return [];
    const { coefficients, residuals } = fitOutcome(space, system, explained.residuals);
    return system.terms.map(({ label }, k) => ({
      equation,
      outcome: explained.label,
      term: label,
      estimate: coefficients[k],
      se: Math.sqrt(space.covariance([product(system.representers[k], residuals)])[0][0]),
    }));
  };
  return [
    ...regressors.flatMap((regressor) => list('first stage', regressor)),
    ...list('reduced form', outcome),
    ...(onRegressors ? list('without instruments', outcome, onRegressors) : []),
  ];
}

import { product } from '@riesz/core/columns';
import { combine } from '../score/terms';
import type { Equation } from './equation';
import type { Space } from './space';
import type { Partialled, Regressor } from './terms';
import { project } from './two-stage';

/** A learned first stage counts once its held-out loss is so many standard errors below the linear one's, */
const CLEAR = 2;
/** and is used if the instruments then explain so many times as much. */
const GAIN = 1.2;

/** Each regressor's instrument, where its first stage is learned: that fit, less its own mean given the covariates. */
export async function learnInstruments(
  equation: Equation,
  regressors: readonly Regressor[],
): Promise<Partialled[]> {
  const stages = regressors.map(equation.firstStage);
  const { read } = await equation.regress(stages.flatMap(({ request, fit }) => [request, fit]));
  return stages.map(({ fit }) => read(fit));
}

/**
 * The share of the way from a linear first stage to a learned one that their held-out errors support:
 * Breiman's garrote. All or nothing would let the split of the rows move the estimate by a leap.
 */
function trust(
  space: Space,
  errors: readonly [linear: Float64Array, learned: Float64Array],
): number {
  const [linear, learned] = errors.map((own) => space.inner(own, own));
  const gains = combine(
    [1, -1],
    errors.map((own) => product(own, own)),
  );
  return learned < linear ? Math.max(0, 1 - CLEAR ** 2 / space.evidence(gains)) : 0;
}

/** One instrument for each regressor, if a learned first stage is clearly better for any. */
export async function chooseInstruments(
  equation: Equation,
  regressors: readonly Partialled[],
  excluded: readonly Partialled[],
  learnedErrors: (regressor: Regressor) => Float64Array,
): Promise<Partialled[] | undefined> {
  const { space } = equation;
  const basis = space.orthonormalise(excluded.map(({ residuals }) => residuals));
  const shares = regressors.map((regressor) =>
    trust(space, [space.remainder(regressor.residuals, basis), learnedErrors(regressor)]),
  );
  const promising = regressors.filter((_, k) => shares[k] > 0);
  if (promising.length === 0) return undefined;
  const candidates = await learnInstruments(equation, promising);
  const lines = regressors.map((own) => ({
    ...own,
    residuals: project(space, basis, own.residuals),
  }));
  const chosen = regressors.map((regressor, k) => {
    if (shares[k] === 0) return lines[k];
    const learned = candidates[promising.indexOf(regressor)];
    const blend = combine([1 - shares[k], shares[k]], [lines[k].residuals, learned.residuals]);
    const explained = (own: Float64Array): number =>
      space.inner(own, regressor.residuals) ** 2 / space.inner(own, own) || 0;
    const isBetter = explained(blend) > GAIN * explained(lines[k].residuals);
    return isBetter ? { ...learned, residuals: blend } : lines[k];
  });
  return chosen.some((own) => !lines.includes(own)) ? chosen : undefined;
}

import { deriveSeed, type Fit, type FitContext, type InstrumentedProblem } from '@riesz/core';
import { pool } from '../design/moments';
import { countUnits } from '../problem/pilot';
import { type BasisOptions, type Family, jointBasis } from './bases';
import { firstStage } from './first-stage';
import { firstAdequate, HALVES, heldOutLosses } from './held-out';
import { describeFeatures, join, jointMoments, jointPredictor } from './joint';
import { type Direction, featureSpace, kernelSpace } from './spaces';
import { averaged, correlations, solver, type Spaces } from './system';

export interface RegularisedOptions extends BasisOptions {
  penalty?: number;
}

/**
 * Penalties in order of preference, as multiples of the operator's noise. The loss is nearly flat in
 * ill-posed directions, so the function stays close to linear unless the evidence is clear, and the
 * representer, whose shrinkage would shorten intervals, stays close to unpenalised.
 */
const PREFERENCE = {
  regression: { multiples: [1e6, 100, 25, 6, 1.5, 0.4, 0.1], margin: 2 },
  representer: { multiples: [0.1, 0.4, 1.5], margin: 25 },
};
/** By how many times its noise a later family must beat the first. */
const FAMILY_MARGIN = 12;

/** Drops nonlinear instruments that predict no regressor: with many, the first stage overfits. */
function relevant({ regressors, instruments }: Spaces, gram: Float64Array, units: number): Spaces {
  const endogenous = regressors.filter(({ exogenous }) => !exogenous);
  const columns = correlations({ regressors: endogenous, instruments }, gram);
  const pairs = endogenous.length * instruments.filter(({ roughness }) => roughness > 0).length;
  const threshold = (2 + 1.25 * Math.log(Math.max(1, pairs))) / units;
  return {
    regressors,
    instruments: instruments.filter(
      ({ roughness }, k) => roughness === 0 || columns.some((column) => column[k] ** 2 > threshold),
    ),
  };
}

/** The largest squared singular value that sampling error alone gives the penalised operator. */
function operatorNoise({ regressors, instruments }: Spaces, units: number): number {
  const rows = instruments.filter(({ exogenous }) => !exogenous).length;
  const columns = regressors.reduce(
    (total, { roughness }) => total + (roughness && 1 / roughness),
    0,
  );
  return (Math.sqrt(rows) + Math.sqrt(Math.max(1, columns))) ** 2 / units;
}

/** The best of the given families, each at its best penalty, by held-out projected loss. */
export function fitRegularised(
  families: readonly Family[],
  options: RegularisedOptions,
  problem: InstrumentedProblem,
  { seed }: FitContext,
): Fit {
  const joint = join(problem);
  const { role } = joint;
  const units = countUnits(joint);
  const { basis, norms } = jointBasis(joint, families, options, units);
  const features = describeFeatures(basis, joint);
  const halves = jointMoments(joint, basis, features, {
    count: HALVES,
    seed: deriveSeed(seed, 'halves'),
  });
  const whole = pool(halves, basis.size);
  const moments = averaged(whole);
  const { gram } = moments;

  const candidates = families.map((family) => {
    const [regressors, instruments] = (['regressor', 'instrument'] as const).map((side, k) =>
      family === 'sieve'
        ? featureSpace(gram, features, side, true)
        : kernelSpace(gram, features, side, norms[k]),
    );
    return relevant({ regressors, instruments }, gram, units);
  });
  const strengths = candidates.map((spaces) => firstStage(joint, basis, spaces, gram));
  const tests = candidates.flatMap((spaces, k): readonly Direction[] =>
    (role === 'regression' ? spaces.instruments : spaces.regressors).filter(
      ({ roughness }) => k === 0 || roughness > 0,
    ),
  );
  const tuned = candidates.map((spaces) => {
    const { multiples, margin } = PREFERENCE[role];
    const noise = operatorNoise(spaces, units);
    const penalties = options.penalty
      ? [options.penalty]
      : multiples.map((multiple) => multiple * noise);
    const scores = heldOutLosses(spaces, penalties, tests, halves, whole, role);
    const step = firstAdequate(scores, margin);
    return { penalty: penalties[step], ...scores[step] };
  });

  const best = firstAdequate(tuned, FAMILY_MARGIN);
  const { penalty } = tuned[best];
  const spaces = candidates[best];
  return {
    summary: {
      learner: families[best],
      penalty,
      terms: spaces.regressors.length,
      instruments: spaces.instruments.length,
      ...strengths[best],
    },
    predict: jointPredictor(joint, basis, solver(spaces, moments, role)(penalty)),
  };
}

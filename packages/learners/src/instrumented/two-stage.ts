import type { Fit, InstrumentedProblem } from '@riesz/core';
import { createBasis, observedLevels } from '../design/basis';
import { firstPositions, takePilot } from '../problem/pilot';
import { firstStage } from './first-stage';
import { describeFeatures, join, jointMoments, jointPredictor } from './joint';
import { featureSpace } from './spaces';
import { averaged, solver } from './system';

/** Plain two-stage least squares, or as a representer the weights that give its estimate. */
export function twoStageLeastSquares(problem: InstrumentedProblem): Fit {
  const joint = join(problem);
  const { points, q } = joint;
  const basis = createBasis(takePilot(points, q, firstPositions(q, 256)), {
    inputs: [...points.inputs.keys()],
    dummyLevels: (input) => observedLevels(points, q, input).levels.slice(1),
  });
  const features = describeFeatures(basis, joint);
  const moments = averaged(jointMoments(joint, basis, features)[0]);
  const spaces = {
    regressors: featureSpace(moments.gram, features, 'regressor', false),
    instruments: featureSpace(moments.gram, features, 'instrument', false),
  };
  const strength = firstStage(joint, basis, spaces, moments.gram);
  return {
    summary: { learner: 'ols', terms: spaces.regressors.length, ...strength },
    predict: jointPredictor(joint, basis, solver(spaces, moments, joint.role)(0)),
  };
}

import { type FitContext, positionsWhere, type Problem, takeProblem } from '@riesz/core';
import { scatter } from '@riesz/core/columns';
import { lasso } from '@riesz/learners';
import { sharesOf, type Training } from '@riesz/regression';

/**
 * A quantile's Riesz loss weights each row by a kernel of its residual. Most rows then hardly count,
 * and balancing would leave their weights free. So a smooth fit of that kernel, which estimates the
 * density at the quantile, takes its place.
 */
function smoothDensity(problem: Problem, shares: Float64Array, context: FitContext): Problem {
  const positions = positionsWhere(problem.q.length, (j) => problem.q[j] > 0);
  const observed = takeProblem(problem, positions);
  // The kernel over its peak lies in (0, 1], so the logit loss keeps the fit positive.
  const peak = observed.q.reduce((most, q, i) => Math.max(most, q / shares[i]), 0);
  const l = observed.q.map((q, i) => Math.min(shares[i], q / peak));
  const density = lasso({ splines: 1 })
    .fit({ ...observed, role: 'regression', loss: { kind: 'logit' }, q: shares, l }, context)
    .predict(observed.points);
  const smoothed = density.map((value, i) => peak * shares[i] * value);
  return { ...problem, q: scatter(smoothed, positions, new Float64Array(problem.q.length)) };
}

/** A training set whose quantiles are balanced against a smooth density. */
export function withSmoothDensities(training: Training): Training {
  return {
    ...training,
    learnerOf(stage, role) {
      const learner = training.learnerOf(stage, role);
      const balance = learner.balance?.bind(learner);
      if (stage.loss.kind !== 'quantile' || !balance) return learner;
      const shares = sharesOf(training.sample, stage);
      return {
        ...learner,
        balance: (problem, context) => balance(smoothDensity(problem, shares, context), context),
      };
    },
  };
}

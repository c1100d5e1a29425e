import { dot, type FitContext, positionsWhere, type Problem, takeProblem } from '@riesz/core';
import { product, scatter } from '@riesz/core/columns';
import { lookUp } from '@riesz/core/engine';
import { lasso } from '@riesz/learners';
import { chooseBandwidth, normalKernel, sharesOf, type Training } from '@riesz/regression';
import type { HeldOutStage } from '../crossfit/held-out';

type Fitted = Pick<HeldOutStage, 'target' | 'fitted'>;

/** The size that each row's residual can be expected to have. Every row tells of it, and not only those near the quantile. */
function fitScales(observed: Problem, residuals: Float64Array, context: FitContext): Float64Array {
  const sizes = residuals.map(Math.abs);
  // A residual near zero is luck, and its logarithm would be an outlier.
  const floor = 0.1 * (sizes.toSorted()[sizes.length >> 1] || dot(observed.q, sizes));
  const l = sizes.map((size, i) => observed.q[i] * Math.log(size + floor));
  return lasso({ splines: 1 })
    .fit({ ...observed, loss: { kind: 'squared' }, l }, context)
    .predict(observed.points)
    .map(Math.exp);
}

/** A smooth fit of a kernel. Over its peak that lies in (0, 1], so the logit loss keeps the fit positive. */
function smoothKernel(observed: Problem, kernel: Float64Array, context: FitContext): Float64Array {
  const peak = kernel.reduce((most, value) => Math.max(most, value));
  const l = kernel.map((value, i) => observed.q[i] * (value / peak));
  return lasso({ splines: 1 })
    .fit({ ...observed, loss: { kind: 'logit' }, l }, context)
    .predict(observed.points)
    .map((value) => peak * value);
}

/**
 * A quantile's Riesz loss weights each row by a kernel of its residual. Most rows then hardly count,
 * and balancing would leave their weights free. So an estimate of the density at the quantile takes
 * its place. A skewed outcome is many times denser in some rows than in others, which no one bandwidth
 * can show, so the kernel is of each residual over its own scale.
 */
export function withSmoothDensities(
  training: Training,
  stages: ReadonlyMap<string, Fitted>,
): Training {
  return {
    ...training,
    learnerOf(stage, role) {
      const [learner, { loss }] = [training.learnerOf(stage, role), stage];
      const balance = learner.balance?.bind(learner);
      if (loss.kind !== 'quantile' || !balance) return learner;
      const shares = sharesOf(training.sample, stage);
      const { target, fitted } = lookUp(stages, stage.name);
      const residuals = target.map((value, i) => value - fitted[i]);
      const smoothed = (problem: Problem, context: FitContext): Problem => {
        const positions = positionsWhere(problem.q.length, (j) => problem.q[j] > 0);
        const observed: Problem = {
          ...takeProblem(problem, positions),
          role: 'regression',
          q: shares,
        };
        const scales = fitScales(observed, residuals, context);
        const scores = residuals.map((residual, i) => residual / scales[i]);
        const bandwidth = chooseBandwidth(stage, loss.level, scores, shares);
        const kernel = normalKernel(scores, new Float64Array(scores.length), bandwidth);
        const density = smoothKernel(observed, kernel, context).map(
          (value, i) => value / scales[i],
        );
        const q = scatter(product(shares, density), positions, new Float64Array(problem.q.length));
        return { ...problem, q };
      };
      return {
        ...learner,
        balance: (problem, context) => balance(smoothed(problem, context), context),
      };
    },
  };
}

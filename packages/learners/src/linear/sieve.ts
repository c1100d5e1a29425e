import { checkOptions, type Learner, rules } from '@riesz/core';
import { lasso } from './lasso';
import { asOrdinary } from '../instrumented/joint';
import { fitRegularised } from '../instrumented/regularised';

export interface SieveOptions {
  /** Powers of each numeric input up to this one. Default 3. */
  degree?: number;
  /** Inner knots of a natural cubic spline in each regressor; instruments get two more. Default 3. */
  splines?: number;
  /** Products of pairs of inputs, as many as the sample supports. Default true. */
  interactions?: boolean;
  /** The Tikhonov penalty on nonlinear terms. By default it is chosen by held-out loss. */
  penalty?: number;
}

/** A regularised sieve for instrumented regressions. Without instruments it is a spline lasso. */
export function sieve(options: SieveOptions = {}): Learner {
  checkOptions('sieve', options, {
    degree: rules.whole(1, 8),
    splines: rules.whole(0, 30),
    interactions: rules.flag,
    penalty: rules.positive,
  });
  const settings = { ...options };
  const { degree = 3, splines = 3, interactions = false } = settings;
  const { fit, losses } = lasso({ degree, splines, interactions });
  return {
    name: 'sieve',
    losses,
    spec: { name: 'sieve', ...settings },
    fit,
    fitInstrumented(problem, context) {
      const ordinary = asOrdinary(problem);
      return ordinary
        ? fit(ordinary, context)
        : fitRegularised(['sieve'], settings, problem, context);
    },
  };
}

import type { Fit, FitContext, InstrumentedProblem } from '@riesz/core';
import { fitRegularised } from './regularised';

/** The sieve, or the kernel estimator where its held-out projected loss is clearly lower. */
export function chooseInstrumented(problem: InstrumentedProblem, context: FitContext): Fit {
  return fitRegularised(['sieve', 'kernel'], {}, problem, context);
}

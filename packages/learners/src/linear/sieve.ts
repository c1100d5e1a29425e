import { checkOptions, type Learner, rules } from '@riesz/core';
import { lasso } from './lasso';

export interface SieveOptions {
  /** Powers of each numeric input up to this one. Default 3. */
  degree?: number;
  /** Inner knots of a natural cubic spline in each numeric input. Default 3. */
  splines?: number;
  /** Products of pairs of inputs. Default false. */
  interactions?: boolean;
  /** The lasso's penalty. By default it is chosen by held-out loss. */
  penalty?: number;
}

/** A lasso on powers and splines of the inputs. */
export function sieve(options: SieveOptions = {}): Learner {
  checkOptions('sieve', options, {
    degree: rules.whole(1, 8),
    splines: rules.whole(0, 30),
    interactions: rules.flag,
    penalty: rules.positive,
  });
  const settings = { ...options };
  const { degree = 3, splines = 3, interactions = false, penalty } = settings;
  const { fit, losses } = lasso({ degree, splines, interactions, penalty });
  return {
    name: 'sieve',
    losses,
    spec: { name: 'sieve', ...settings },
    fit,
  };
}

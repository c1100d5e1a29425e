import { col, custom, type Estimand, type Formula, mean, param, regression } from '@riesz/core';
import { next, now, payoffOf } from './columns';
import type { ChoiceOptions } from './options';

/**
 * The expected value of the future after renewing, less that after keeping. By Hotz and Miller's
 * inversion a state's value is −ln P(renew), plus terms that are the same after either action.
 */
function continuation({ action, persistent = [] }: ChoiceOptions, states: string[]): Formula {
  const chance = regression(col(next(action)), {
    name: 'chance',
    given: states.map(next),
    link: 'logit',
  });
  const value = chance.log().negate();
  const after = (name: string, choice: number, given: readonly string[]): Formula =>
    regression(value, { name, given: given.map(now), among: col(now(action)).eq(choice) });
  // A renewal forgets the state, so the few who renew at low states need not be fitted there.
  return after('renewed', 1, persistent).minus(after('kept', 0, states));
}

/** The logit score of the first period's choice, one moment for each parameter. */
export function renewalMoments(options: ChoiceOptions, states: string[]): Estimand {
  const { action, payoff, discount } = options;
  const names = Object.keys(payoff);
  const flow = names
    .map((name) => param(name).times(col(payoffOf(name))))
    .reduce((total, term) => total.plus(term));
  const index = discount === 0 ? flow : flow.plus(continuation(options, states).times(discount));
  const surprise = col(now(action)).minus(index.logistic());
  return custom({
    parameters: Object.fromEntries(names.map((name) => [name, 0])),
    moments: names.map((name) => mean(col(payoffOf(name)).times(surprise))),
  });
}

import { type Account, joined, overlap, type Subject } from '@riesz/core/words';
import type { ChoiceOptions } from './options';

function describe({
  names,
  options: { action, state, discount },
}: Subject<ChoiceOptions>): Account {
  return {
    title: 'Dynamic discrete choice',
    answers: names.map((name) => [
      name,
      `The coefficient "${name}" in the payoff of choosing ${action}, in units of the logistic shock,`,
    ]),
    design: `the payoff parameters of a dynamic discrete choice of ${action}, with the state ${joined([state].flat())} and a discount factor of ${discount}, from Hotz and Miller's inversion`,
    assumptions: [
      [
        'Logistic shocks',
        'Payoffs are linear in the parameters, plus a shock that is independent across periods and units.',
      ],
      [
        'No unobserved state',
        'The listed state includes every lasting factor that the unit knows.',
      ],
      ['Renewal', 'The action resets the state, and the problem is the same in every period.'],
      ['A known discount factor', 'It is given, and not estimated.'],
      overlap(
        'Both actions have a fair chance at every state that is reached. Where renewals are rare, the formulas of the payoffs must hold in place of this.',
      ),
    ],
    unit: ['pair of periods', 'pairs of periods'],
  };
}

export const choiceWords = {
  about: 'Payoffs in a dynamic choice with renewal',
  example:
    "--unit bus --time month --action replaced --state miles --payoff cost=-1 --payoff 'wear=0.001 * miles' --discount 0.95",
  describe,
};

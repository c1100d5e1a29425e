import { repeat } from '../law/choices';
import { type History, type Law, regressionAt } from '../law/law';
import type { WorldModel } from './model';

/** The score of the mean outcome when every period's treatment is `arm`. */
function policyScore(law: Law, history: History, outcome: number, arm: number): number {
  const policy = history.treatments.map(() => arm);
  let fitted = regressionAt(law, history, 0, policy);
  let [score, representer] = [fitted, 1];
  for (let t = 0; t < policy.length && history.treatments[t] === arm; t++) {
    const chance = law.propensity(history, t);
    representer /= arm ? chance : 1 - chance;
    const target = t + 1 < policy.length ? regressionAt(law, history, t + 1, policy) : outcome;
    score += representer * (target - fitted);
    fitted = target;
  }
  return score;
}

const contrastScore = (law: Law, history: History, outcome: number): number =>
  policyScore(law, history, outcome, 1) - policyScore(law, history, outcome, 0);

function contrast(law: Law, start: History): number {
  const under = (arm: number): number =>
    law.regression({ ...start, treatments: new Array<number>(law.periods).fill(arm) });
  return under(1) - under(0);
}

export const effect: WorldModel = {
  timeline: { treatments: 1, states: 'none' },
  study: { model: 'effect', outcome: 'y', treatment: 'd' },
  rows: ({ treatments: [d], outcome }) => [{ d, y: outcome }],
  effects: (law, start) => ({ values: { effect: contrast(law, start) } }),
  score(law, unit) {
    const history = { terms: unit.terms, states: [[]], treatments: [unit.cell('d')] };
    return { values: { effect: contrastScore(law, history, unit.cell('y')) } };
  },
};

export function sequence(periods: number): WorldModel {
  const times = repeat(periods, (t) => t + 1);
  return {
    timeline: { treatments: periods, states: 'lasting' },
    study: { model: 'sequence', outcome: 'y', policies: { never: 0, always: 1 } },
    keys: (stateNames) => ({
      periods: times.map((t) => ({ covariates: stateNames(`m${t}`), treatment: `d${t}` })),
    }),
    rows({ states, treatments, outcome }) {
      const cells = times.map((t) => ({ [`m${t}`]: states[t - 1], [`d${t}`]: treatments[t - 1] }));
      return [{ ...cells.reduce((row, period) => ({ ...row, ...period })), y: outcome }];
    },
    effects: (law, start) => ({ values: { 'always - never': contrast(law, start) } }),
    score(law, unit) {
      const history = {
        terms: unit.terms,
        states: times.map((t) => unit.states(`m${t}`)),
        treatments: times.map((t) => unit.cell(`d${t}`)),
      };
      return { values: { 'always - never': contrastScore(law, history, unit.cell('y')) } };
    },
  };
}

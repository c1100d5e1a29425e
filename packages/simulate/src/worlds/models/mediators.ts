import { bernoulli } from '../../data/draw';
import { type History, regressionAt } from '../law/law';
import { densityRatio } from '../law/states';
import type { Contribution, Observation, WorldModel } from './model';

/** The states before the treatment act on nothing, so any values stand in for them. */
function observed(unit: Observation, stem: string): History {
  const later = unit.states(stem);
  return { terms: unit.terms, states: [later, later], treatments: [] };
}

/** The three effects, from the mean outcome under an arm with the mediators of another. */
function decompose(under: (arm: number, moving: number) => number): Contribution {
  const [treated, crossed, control] = [under(1, 1), under(1, 0), under(0, 0)];
  return {
    values: { indirect: treated - crossed, direct: crossed - control, total: treated - control },
  };
}

export const mediation: WorldModel = {
  timeline: { treatments: 1, states: 'later' },
  study: { model: 'mediation', outcome: 'y', treatment: 'd' },
  keys: (stateNames) => ({ mediators: stateNames('m') }),
  rows: ({ states, treatments: [d], outcome }) => [{ d, m: states[1], y: outcome }],
  effects: (law, start) => decompose((arm, moving) => regressionAt(law, start, 0, [arm], [moving])),
  score(law, unit) {
    const history = observed(unit, 'm');
    const chance = law.propensity(history, 0);
    const inverse = unit.cell('d') ? [0, 1 / chance] : [1 / (1 - chance), 0];
    const ratio = densityRatio(law.states, unit.terms, history.states[1]);
    return decompose((arm, moving) => {
      const inner = regressionAt(law, history, 1, [arm]);
      const outer = regressionAt(law, history, 0, [arm], [moving]);
      const representer = inverse[arm] * ratio ** (moving - arm);
      return outer + inverse[moving] * (inner - outer) + representer * (unit.cell('y') - inner);
    });
  },
};

export const surrogate: WorldModel = {
  timeline: { treatments: 1, states: 'later', indirect: true },
  study: { model: 'surrogate', outcome: 'y', treatment: 'd', experimental: 'trial' },
  keys: (stateNames) => ({ surrogates: stateNames('s') }),
  rows({ terms, states, treatments: [d], outcome }, law, random) {
    const trial = bernoulli(random, law.enrolment(terms));
    return [{ trial, d: trial ? d : NaN, s: states[1], y: trial ? NaN : outcome }];
  },
  effects: (law, start) => ({
    values: { effect: regressionAt(law, start, 0, [1]) - regressionAt(law, start, 0, [0]) },
  }),
  score(law, unit) {
    const history = observed(unit, 's');
    const [chance, enrolment] = [law.propensity(history, 0), law.enrolment(unit.terms)];
    const index = regressionAt(law, history, 1, [0]);
    const response = [0, 1].map((arm) => regressionAt(law, history, 0, [arm]));
    const ratio = densityRatio(law.states, unit.terms, history.states[1]);
    const d = unit.cell('d');
    const correction = unit.cell('trial')
      ? ((d - chance) / (chance * (1 - chance) * enrolment)) * (index - response[d])
      : ((ratio - 1) / (chance * ratio + 1 - chance) / (1 - enrolment)) * (unit.cell('y') - index);
    return { values: { effect: response[1] - response[0] + correction } };
  },
};

import { regressionAt } from '../law/law';
import type { WorldModel } from './model';

/** The law's outcome is the change. The level before it is higher for good among the treated. */
export const did: WorldModel = {
  timeline: { treatments: 1, states: 'lasting', continuous: true },
  amongTreated: true,
  study: { model: 'did', unit: 'id', time: 'time', cohort: 'cohort', outcome: 'y' },
  keys: (stateNames) => ({ timeVarying: stateNames('m') }),
  rows({ terms, states, treatments: [d], outcome }, _, random) {
    // Given the arm the level is noise, so among controls it says nothing of the later states.
    const level = terms[0] + 0.5 * d + random.normal();
    return [
      { time: 1, cohort: 2 * d, m: states[0], y: level },
      { time: 2, cohort: 2 * d, m: states[1], y: level + outcome },
    ];
  },
  effects(law, start) {
    const weight = law.propensity(start, 0);
    const gain = regressionAt(law, start, 0, [1]) - regressionAt(law, start, 0, [0]);
    return { values: { overall: weight * gain }, weight };
  },
  score(law, unit) {
    const start = { terms: unit.terms, states: [unit.states('m')], treatments: [] };
    const treated = Number(unit.cell('cohort') > 0);
    const chance = law.propensity(start, 0);
    // Both regressions have the odds as representer, so their residuals add up to this one.
    const residual = unit.cell('y', 1) - unit.cell('y') - regressionAt(law, start, 0, [0]);
    return {
      values: { overall: (treated ? 1 : -chance / (1 - chance)) * residual },
      weight: treated,
    };
  },
};

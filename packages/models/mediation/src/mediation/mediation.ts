import { col, type Formula, type Frame, type Model, type Prepared } from '@riesz/core';
import { checkNotFilled, formulaValues, pairArms } from '@riesz/core/model';
import { Columns } from './columns';
import { interventionalEffects, naturalEffects } from './effects';
import { buildEstimand, type Outcome } from './estimates';
import { readFollowUp } from './follow-up';
import { checkMediation, type MediationOptions, mediationRules } from './options';
import { riskBy } from './risk';
import { mediationWords } from './words';
import { findWorlds } from './worlds';

function prepare(frame: Frame, options: MediationOptions, frequency?: string): Prepared {
  const { outcome, treatment, mediators, intermediate = [], covariates = [], times = [] } = options;
  const [worlds, columns] = [findWorlds(frame, options), new Columns(frame, frequency)];
  const split = intermediate.length > 0 ? interventionalEffects : naturalEffects;
  const mediate = (of: Formula, observed: Formula, tag = ''): Outcome => {
    const values = formulaValues(observed, frame, 'the outcome');
    const isRisk =
      values.every((value) => value === 0 || value === 1 || Number.isNaN(value)) &&
      [worlds.treated, worlds.control].every(({ among }) =>
        columns.rowsWhere(among).some((row) => values[row] === 1),
      );
    return { ...split(of, tag, options, worlds, columns), tag, isRisk };
  };
  const mediateRisks = (): Outcome[] => {
    const followUp = readFollowUp(frame, options);
    const given = [...covariates, ...intermediate, ...mediators, treatment];
    return [...new Set(times)]
      .sort((a, b) => a - b)
      .map((by) => {
        const risk = riskBy(by, followUp, given, worlds, columns);
        return mediate(risk.outcome, risk.observed, `,time=${by}`);
      });
  };
  const outcomes = outcome === undefined ? mediateRisks() : [mediate(col(outcome), col(outcome))];
  const estimates = buildEstimand(outcomes);
  return {
    ...estimates,
    frame: columns.frame(),
    contrast: worlds.contrast,
    pairs: worlds.contrast && pairArms(treatment, [[`total${outcomes[0].tag}`, worlds.contrast]]),
    treatments: worlds.contrast && [treatment],
    exogenous: columns.exogenous,
    harms: outcome === undefined ? estimates.estimand.graph.estimates : undefined,
  };
}

/** The part of a treatment's effect that passes through the mediators, and the part that does not. */
export function mediation(options: MediationOptions): Model {
  checkMediation(options);
  return {
    name: 'mediation',
    definition: { ...mediationKind, options },
    prepare(frame, { missing, frequency }) {
      checkNotFilled(frame, options.mediators, 'mediator', missing);
      checkNotFilled(frame, options.intermediate ?? [], 'intermediate confounder', missing);
      return prepare(frame, options, frequency);
    },
  };
}

export const mediationKind = { ...mediationWords, rules: mediationRules, build: mediation };

import { col } from '@riesz/core';
import { dropGaps, findGaps, type Need } from '../../complete';
import { allOf, holding } from '../../conditions';
import { eventFree, riskSets, type Timeline } from './timeline';

/**
 * Drops each unit that lacks a value while it is at risk, whether or not it follows a policy.
 * Dropping followers alone would select on the treatments, which biases even a loss at random.
 */
export function completeUnits(timeline: Timeline): Timeline {
  const { frame, baseline, periods, outcome } = timeline;
  const atRisk = riskSets(timeline);
  const needs: Partial<Need>[] = [
    ...baseline.map((name) => ({ value: col(name) })),
    ...periods.flatMap((period, t) => {
      const { covariates, treatment, observed, competing, event, continues, completed } = period;
      const seen = holding(frame, observed, atRisk[t]);
      const early = [...covariates.map(col), treatment && col(treatment.column), observed];
      const ending = allOf([eventFree(period), continues?.not()]);
      return [
        ...early.map((value) => ({ value, units: atRisk[t] })),
        { value: competing, units: seen },
        { value: event, units: holding(frame, competing?.not(), seen) },
        { value: completed, units: holding(frame, ending, seen) },
      ];
    }),
    { value: outcome, units: atRisk[periods.length] },
  ];
  const present = needs.filter((need): need is Need => need.value !== undefined);
  const kept = dropGaps(frame, findGaps(frame, present));
  return {
    ...timeline,
    frame: kept.frame,
    dropped: [...timeline.dropped, ...kept.dropped],
    warnings: [...timeline.warnings, ...kept.warnings],
  };
}

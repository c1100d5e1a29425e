import type { Model } from '@riesz/core';
import { inferContrast, pairArms } from '@riesz/core/model';
import { checkSequence } from './check';
import { buildEstimand } from './estimand/estimand';
import { type SequenceOptions, sequenceRules } from './options';
import { copyTreatments } from './plan/plan';
import { planPolicies } from './plan/reach';
import { withCodesAsArms } from './policies/codes';
import { readPolicies } from './policies/policy';
import { readTimeline } from './read';
import { countEvents, countFollowers } from './tables';
import { withCompetingPrevented } from './timeline/ends';
import { treatmentColumns } from './timeline/timeline';
import { addIntentions } from './trials/intentions';
import { sequenceWords } from './words';

/** The mean outcome, or the risk of an event, under policies for a sequence of treatments. */
export function sequence(options: SequenceOptions): Model {
  checkSequence(options);
  return {
    name: 'sequence',
    definition: { ...sequenceKind, options },
    prepare(source, context) {
      const recorded = readTimeline(source, options, context);
      const isTrial = options.eligible !== undefined;
      const written = readPolicies(recorded, options);
      const policies = isTrial ? addIntentions(recorded, written) : written;
      const coded = options.slope ? recorded : withCodesAsArms(recorded, policies);
      const timeline =
        options.competingEvent === 'prevented' ? withCompetingPrevented(coded) : coded;
      const { plans, warnings } = planPolicies(timeline, policies, options);
      const treatments = treatmentColumns(timeline.periods);
      const sides = treatments.map((name) => inferContrast(timeline.frame.column(name)));
      return {
        ...buildEstimand(timeline, plans, options),
        frame: timeline.frame.with(copyTreatments(timeline)),
        // Where few leave a policy in any period, there is little to borrow from them.
        treatments: timeline.recent === undefined ? treatments : undefined,
        cluster: isTrial ? options.unit : undefined,
        exogenous: timeline.population === undefined ? [] : [timeline.population],
        contrast: options.treated === undefined ? sides.find(Boolean) : undefined,
        pairs: sides[0] && !isTrial ? pairArms(treatments[0], [['', sides[0]]]) : undefined,
        tables: [
          ...(timeline.tables ?? []),
          countFollowers(timeline, plans),
          ...countEvents(coded, options),
        ],
        warnings: [...timeline.warnings, ...warnings],
        dropped: timeline.dropped,
      };
    },
  };
}

export const sequenceKind = { ...sequenceWords, rules: sequenceRules, build: sequence };

import type { Model } from '@riesz/core';
import { withCodesAsArms } from './codes';
import { completeUnits } from './complete';
import { checkFollowers, followersTable } from './followers';
import { estimandOf } from './graph';
import { longTimeline } from './long';
import { checkSequence, type SequenceOptions } from './options';
import { copiesOf, stagesOf } from './plan';
import { policiesOf } from './policy';
import { wideTimeline } from './timeline';

/** The mean outcome, or the risk of an event, under policies for a sequence of treatments. */
export function sequence(options: SequenceOptions): Model {
  checkSequence(options);
  const { unit, time, slope = false } = options;
  return {
    name: 'sequence',
    prepare(source, context) {
      const whole =
        unit === undefined || time === undefined
          ? wideTimeline(source, options)
          : longTimeline(source, { ...options, unit, time }, context);
      const complete = context.missing === 'drop' ? completeUnits(whole) : whole;
      const policies = policiesOf(complete, options);
      const timeline = slope ? complete : withCodesAsArms(complete, policies);
      const warnings = [...timeline.warnings];
      const plans = new Map(
        policies.map((policy) => {
          const stages = stagesOf(timeline, policy, options);
          warnings.push(...checkFollowers(timeline, policy, stages));
          return [policy.name, stages];
        }),
      );
      return {
        ...estimandOf(timeline, plans, slope),
        frame: timeline.frame.with(copiesOf(timeline)),
        tables: [followersTable(timeline, policies)],
        warnings,
        dropped: timeline.dropped,
      };
    },
  };
}

import { RieszError } from '@riesz/core';
import { checkDose } from '@riesz/core/model';
import type { SequenceOptions } from '../options';
import type { Timeline } from '../timeline/timeline';
import { spreadSchedule } from './schedule';
import { readStep, type Step } from './step';
import { expandWildcards } from './wildcards';

export interface Policy {
  readonly name: string;
  /** One for each period, absent where the period has no treatment. */
  readonly steps: readonly (Step | undefined)[];
  /** Whether it is one of the many that a wildcard stands for. */
  readonly isExpanded: boolean;
  /** Whether it is another's intention to treat. Those are compared among themselves. */
  readonly isIntention?: boolean;
}

function checkSlope({ frame }: Timeline, { name, steps }: Policy): void {
  const [{ treatment, follows }] = steps.filter((step) => step !== undefined).slice(-1);
  checkDose(frame, treatment, 'Leave "slope" out, and compare two policies.');
  if (!follows) return;
  throw new RieszError(
    'invalid-policy',
    `A slope is averaged over the doses that units take, but policy "${name}" sets the last one. End the policy with "${treatment}" itself, or a shift of it.`,
  );
}

export function readPolicies(timeline: Timeline, options: SequenceOptions): Policy[] {
  const { periods } = timeline;
  return Object.entries(options.policies).flatMap(([written, given]) => {
    const schedule = { name: written, choices: spreadSchedule(periods, written, given) };
    return expandWildcards(timeline, options, schedule).map(({ name, choices }) => {
      const steps = periods.map(({ treatment }, t) => {
        const choice = choices[t];
        if (!treatment || choice === undefined) return undefined;
        return readStep(timeline, options, name, choice, [t, treatment.column]);
      });
      const policy = { name, steps, isExpanded: name !== written };
      if (options.slope) checkSlope(timeline, policy);
      return policy;
    });
  });
}

import { constant, RieszError } from '@riesz/core';
import { isDiscrete, listArms } from '@riesz/core/model';
import { type Choice, type SequenceOptions, wildcard } from '../options';
import type { Timeline } from '../timeline/timeline';

/** A policy's choice in each period; none where the period has no treatment. */
export interface Schedule {
  readonly name: string;
  readonly choices: readonly (Choice | undefined)[];
}

const mostSequences = 256;

/** A schedule for each way to fill in the wildcards, named like `dose=0_1_1`. */
export function expandWildcards(
  { frame, periods }: Timeline,
  { treated }: SequenceOptions,
  written: Schedule,
): Schedule[] {
  let schedules = [written];
  for (const [t, { treatment }] of periods.entries()) {
    if (!treatment || written.choices[t] !== wildcard) continue;
    const values = treated === undefined ? listArms(frame.column(treatment.column)) : [0, 1];
    if (!isDiscrete(frame, treatment.column) || schedules.length * values.length > mostSequences) {
      throw new RieszError(
        'too-large',
        `In policy "${written.name}", "*" needs treatments with a few levels, and at most ${mostSequences} sequences of them. List the policies to compare.`,
      );
    }
    schedules = schedules.flatMap(({ name, choices }) =>
      values.map((value) => ({
        name: `${name}${name === written.name ? '=' : '_'}${value}`,
        choices: choices.map((choice, s) => (s === t ? constant(value) : choice)),
      })),
    );
  }
  return schedules;
}

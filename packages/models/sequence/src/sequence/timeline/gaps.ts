import { col, type Formula } from '@riesz/core';
import { counted } from '@riesz/core/messages';
import { allOf, countOf, freshName, holding } from '../../conditions';
import { eventFree, type Period, survives, type Timeline } from './timeline';

const present = (values: readonly (Formula | undefined)[]): Formula | undefined =>
  allOf(values.map((value) => value?.isMissing().not()));

/** That a period's events are known. After the competing one, the event is not needed. */
function knowsEvents({ competing, event }: Period): Formula | undefined {
  const known = present([event]);
  return competing ? allOf([present([competing]), known && competing.or(known)]) : known;
}

/**
 * Censors each unit at its first missing value after the first treatment. A gap may depend on what came
 * before it, if only on having lived that long, so dropping the unit whole would distort earlier periods.
 */
export function censorAtGaps(timeline: Timeline): Timeline {
  if (timeline.periods.some(({ completed }) => completed)) return timeline;
  let { frame } = timeline;
  let count = 0;
  /** A condition, and that some values are there, if any of the marked units lacks them. */
  const needing = (
    condition: Formula | undefined,
    known: Formula | undefined,
    units: Uint8Array,
    name: string,
  ): Formula | undefined => {
    const marks = holding(frame, known);
    const lacking = countOf(units.map((mark, row) => mark & (1 - marks[row])));
    if (lacking === 0) return condition;
    const flag = freshName(frame, name);
    [frame, count] = [frame.with([[flag, { values: Float64Array.from(marks) }]]), count + lacking];
    return allOf([condition, col(flag)]);
  };

  let atRisk = holding(frame, undefined);
  const periods = timeline.periods.map((written, t) => {
    const [seen, next] = [holding(frame, written.observed, atRisk), timeline.periods.at(t + 1)];
    const observed = needing(
      written.observed,
      knowsEvents(written),
      seen,
      `events known@${written.label}`,
    );
    const staying = holding(frame, survives({ ...written, observed }), atRisk);
    const early = next
      ? [...next.covariates.map(col), next.treatment && col(next.treatment.column), next.observed]
      : [timeline.outcome];
    // Without an event that a gap could follow, it is as if the unit had not been seen.
    const key = (eventFree(written) ?? written.continues) ? 'continues' : 'observed';
    const ends = { ...written, observed };
    const name = `complete after ${written.label}`;
    const period = { ...ends, [key]: needing(ends[key], present(early), staying, name) };
    atRisk = holding(frame, survives(period), atRisk);
    return period;
  });
  if (count === 0) return timeline;
  const message = `${counted(count, 'unit lacks', 'units lack')} a value while at risk, and ${count === 1 ? 'is' : 'are'} censored there. This is valid if such gaps come at random, given the history.`;
  const warnings = [...timeline.warnings, { code: 'censored-units', message }];
  return { ...timeline, frame, periods, warnings };
}

import { type Column, RieszError, type Warning } from '@riesz/core';
import { valueLabel } from '@riesz/core/columns';
import { counted } from '@riesz/core/messages';
import { placeInPeriods, timesIn } from '@riesz/core/model';
import type { Settings } from '../options';
import { labelPeriod, labelTime, readFlags, type Timeline } from './timeline';

/** When each row's unit is first treated. */
export interface Adoption {
  /** Infinity for never. */
  readonly times: Float64Array;
  /** For first switches, the treatment that it began with. */
  readonly starts?: Float64Array;
  /** 1 if its first switch is to less treatment. */
  readonly falls?: Float64Array;
  readonly warnings: Warning[];
}

/** The cohort column with Infinity for never, which is written as 0 or left empty. */
function markNever(timeline: Timeline, name: string): { column: Column; warnings: Warning[] } {
  const { source, periods } = timeline;
  const { levels, aliases } = source.column(name);
  const { values, calendar } = timesIn(
    source,
    name,
    ' A cohort that is never treated is 0 or empty.',
  );
  // Stata's 0 arrives as the date that it stands for, and 1 January 1970 is the day 0.
  const zero = (calendar && !levels ? aliases?.get(0) : undefined) ?? 0;
  const inPanel = calendar === periods.column.calendar && periods.times[0] < zero;
  const written = !calendar || zero !== 0 || levels?.includes('0');
  const isNever = (value: number): boolean =>
    Number.isNaN(value) || (value === zero && Boolean(written || !inPanel));
  const column = { calendar, values: values.map((value) => (isNever(value) ? Infinity : value)) };
  if (!inPanel || !written || !values.includes(zero)) return { column, warnings: [] };
  const label = valueLabel({ calendar }, zero);
  const fix = calendar
    ? 'leave the never treated empty, and give "treatment" in place of "cohort"'
    : 'add a constant to both columns';
  const message = `A cohort of 0 is read as never treated, though there are periods before ${label}. If it means treated from time ${label}, ${fix}.`;
  return { column, warnings: [{ code: 'ambiguous-cohort', message }] };
}

/** Says which period counts as a cohort's first, where its date is not that period's own. */
function warnOfPlacing(timeline: Timeline, written: Column, times: Float64Array): Warning[] {
  if (written.calendar !== timeline.periods.column.calendar) return [];
  const row = times.findIndex((time, i) => Math.abs(time - written.values[i]) >= 1);
  if (row < 0) return [];
  return [
    {
      code: 'cohort-inside-period',
      message: `A cohort's first treated period is the one that holds its date: ${valueLabel(written, written.values[row])} falls in the period ${labelTime(timeline, times[row])}. If the outcome of that period was measured before the treatment, give the next period as the cohort.`,
    },
  ];
}

/** Refuses a treatment that is not what the cohorts imply. The ineligible may stay untreated. */
function checkAgreement(timeline: Timeline, times: Float64Array, settings: Settings): void {
  const { source, periods, rowPeriods } = timeline;
  const treatment = readFlags(source, settings, 'treatment');
  if (!treatment) return;
  const eligible = readFlags(source, settings, 'eligible');
  const contradicts = (treated: number, row: number): boolean =>
    periods.column.values[row] >= times[row] ? !treated && eligible?.[row] !== 0 : treated === 1;
  const row = treatment.findIndex(contradicts);
  if (row < 0) return;
  throw new RieszError(
    'contradictory-columns',
    `The treatment contradicts the cohort "${settings.cohort}" on ${counted(treatment.filter(contradicts).length, 'row')}. ` +
      `The first is ${source.describeRow(row)}: the treatment is ${treatment[row]} at ${settings.time} ${labelPeriod(timeline, rowPeriods[row])}, and the cohort is ${labelTime(timeline, times[row])}. Correct one of them, or give only the one that is right.`,
  );
}

/** Adoption as a column of first treated times has it. Each falls in the period that holds it. */
export function readCohorts(timeline: Timeline, name: string, settings: Settings): Adoption {
  const { column, warnings } = markNever(timeline, name);
  const times = placeInPeriods(column, timeline.periods, name);
  checkAgreement(timeline, times, settings);
  return { times, warnings: [...warnings, ...warnOfPlacing(timeline, column, times)] };
}

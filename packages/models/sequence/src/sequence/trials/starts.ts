import {
  type Dropped,
  type FormulaLike,
  type Frame,
  type MissingPolicy,
  RieszError,
} from '@riesz/core';
import { counted } from '@riesz/core/messages';
import { formulaValues, readCondition } from '@riesz/core/model';
import { holding } from '../../conditions';
import { listPeriods, type LongOptions } from '../options';
import { readEnds } from '../timeline/ends';
import type { Histories } from '../timeline/panel';

export type TrialOptions = LongOptions & { readonly eligible: FormulaLike };

/** One unit in one trial. */
export interface Trial {
  readonly unit: number;
  /** The number of the period in which it starts. */
  readonly start: number;
  /** Its rows in order, up to the end of its follow-up. */
  readonly rows: readonly number[];
}

/** A trial for each eligible row of a unit that has had no event, and has not been censored. */
export function listTrials(
  source: Frame,
  { periods, units }: Histories,
  options: TrialOptions & { readonly followUp: number; readonly missing: MissingPolicy },
): { trials: Trial[]; dropped: Dropped[] } {
  const eligible = formulaValues(readCondition(source, options.eligible, 'eligible'), source);
  const { observed, competing, event } = readEnds(source, listPeriods(options)[0]);
  const ends = [observed?.not(), competing, event].flatMap((end) =>
    end ? [holding(source, end)] : [],
  );
  const [trials, unknown]: [Trial[], number[]] = [[], []];
  let late = 0;
  units.forEach((rows, unit) => {
    const last = rows.findIndex((row) => ends.some((marks) => marks[row]));
    rows.forEach((row, k) => {
      if (last >= 0 && k > last) late += Number(eligible[row] === 1);
      else if (Number.isNaN(eligible[row])) unknown.push(row);
      else if (eligible[row]) {
        const [start, next] = [periods[row], rows.slice(k, k + options.followUp)];
        trials.push({
          unit,
          start,
          rows: next.filter((own) => periods[own] < start + options.followUp),
        });
      }
    });
  });
  if (unknown.length > 0 && options.missing !== 'drop') {
    throw new RieszError(
      'missing-value',
      `"eligible" is missing on ${counted(unknown.length, 'row')} (first: ${source.describeRow(unknown[0])}). Fill it in, or set missing to "drop" to start no trial there.`,
    );
  }
  if (trials.length === 0) {
    throw new RieszError(
      'nobody-at-risk',
      '"eligible" is true on no row of a unit at risk, so no trial starts. Check how it is coded.',
    );
  }
  const dropped = [
    { reason: '"eligible" is missing', count: unknown.length },
    { reason: 'the trial would start after an event or censoring', count: late },
  ];
  return { trials, dropped: dropped.filter(({ count }) => count > 0) };
}

import {
  col,
  type Dropped,
  type Formula,
  formula,
  type Frame,
  type MissingPolicy,
  RieszError,
  type Warning,
} from '@riesz/core';
import { counted } from '@riesz/core/messages';
import { formulaColumns, mergeNearTies, readCondition, formulaValues } from '@riesz/core/model';
import { dropGaps, findGaps } from '../complete';
import { countOf, firstMarked, holding } from '../conditions';
import type { SurvivalOptions } from './options';

/** When and how each unit's follow-up ended. */
export interface Exits {
  readonly frame: Frame;
  /** Times that differ only by rounding are made the same. */
  readonly times: Float64Array;
  /** How far apart two times must be to differ. */
  readonly resolution: number;
  /** The event, and then the competing one if there is any. */
  readonly causes: readonly Formula[];
  /** Marks the units that had either; the others are censored. */
  readonly failed: Uint8Array;
  readonly dropped: readonly Dropped[];
  readonly warnings: readonly Warning[];
}

function readTimes(frame: Frame, time: Formula): Pick<Exits, 'times' | 'resolution'> {
  const refuse = (problem: string): never => {
    throw new RieszError('invalid-time', `"time" must be the time since the treatment, ${problem}`);
  };
  const [name, ...others] = formulaColumns(time, '"time"');
  const column = name !== undefined && others.length === 0 ? frame.column(name) : undefined;
  if (time.expr.kind === 'column' && (column?.calendar || column?.levels))
    refuse(
      `but "${name}" holds ${column.calendar ? 'dates' : 'labels'}. Give numbers, or a difference of dates such as "exit - entry".`,
    );
  const { values: times, resolution } = mergeNearTies(formulaValues(time, frame, '"time"'));
  const row = times.findIndex((value) => !(value >= 0 && value < Infinity));
  if (row >= 0)
    refuse(
      `but it is ${times[row]} at ${frame.describeRow(row)}. Correct it, or leave the row out with "where".`,
    );
  return { times, resolution };
}

function checkCauses(frame: Frame, [event, competing]: readonly Formula[]): void {
  if (!holding(frame, event).includes(1)) {
    throw new RieszError(
      'no-events',
      `"event" is false for all ${counted(frame.length, 'unit')}, so there is no risk to estimate. Check how the status is coded.`,
    );
  }
  const both = competing && holding(frame, event.and(competing));
  if (!both?.includes(1)) return;
  throw new RieszError(
    'contradictory-columns',
    `For ${counted(countOf(both), 'unit')} ${firstMarked(frame, both)} both "event" and "competing" are true, and only the first of them counts. Say which that was: for the event, write "competing" as "died and not relapsed", with your own columns.`,
  );
}

export function readExits(source: Frame, options: SurvivalOptions, missing: MissingPolicy): Exits {
  const isName = typeof options.time === 'string' && source.has(options.time);
  const time = isName ? col(String(options.time)) : formula(options.time);
  const causes = (['event', 'competing'] as const).flatMap((key) =>
    options[key] === undefined ? [] : readCondition(source, options[key], key),
  );
  const needed = [...formulaColumns(time, '"time"').map(col), ...causes, col(options.treatment)];
  const gaps = findGaps(
    source,
    needed.map((value) => ({ value })),
  );
  for (const [column, rows] of missing === 'drop' ? [] : gaps) {
    throw new RieszError(
      'missing-value',
      `Column "${column}" is missing on ${counted(rows.length, 'row')} (first: ${source.describeRow(rows[0])}), and every unit needs its time, status and treatment. ` +
        `${missing === 'indicator' ? 'Only covariates can be filled and flagged: leave' : 'Leave'} these out with "where", or set missing to "drop".`,
    );
  }
  const kept = dropGaps(source, gaps);
  const clock = readTimes(kept.frame, time);
  checkCauses(kept.frame, causes);
  return {
    ...kept,
    ...clock,
    causes,
    failed: holding(
      kept.frame,
      causes.reduce((a, b) => a.or(b)),
    ),
  };
}

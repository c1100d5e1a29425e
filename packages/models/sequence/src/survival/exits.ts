import {
  col,
  type Dropped,
  type Formula,
  type Frame,
  type MissingPolicy,
  RieszError,
  type Warning,
} from '@riesz/core';
import { counted } from '@riesz/core/messages';
import { formulaColumns, readCondition } from '@riesz/core/model';
import { dropGaps, findGaps } from '../complete';
import { countOf, firstMarked, holding } from '../conditions';
import { type Clock, readClock, spellTime } from './clock';
import type { SurvivalOptions } from './options';

/** When and how each unit's follow-up ended. */
export interface Exits extends Clock {
  readonly frame: Frame;
  /** The event, and then the competing one if there is any. */
  readonly causes: readonly Formula[];
  /** Marks the units that had either; the others are censored. */
  readonly failed: Uint8Array;
  readonly dropped: readonly Dropped[];
  readonly warnings: readonly Warning[];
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
  const [time, entry] = [options.time, options.entry ?? 0].map((own) => spellTime(source, own));
  const causes = (['event', 'competing'] as const).flatMap((key) =>
    options[key] === undefined ? [] : readCondition(source, options[key], key),
  );
  const clocks = [...formulaColumns(time, '"time"'), ...formulaColumns(entry, '"entry"')];
  const needed = [...clocks.map(col), ...causes, col(options.treatment)];
  const gaps = findGaps(
    source,
    needed.map((value) => ({ value })),
  );
  for (const [column, rows] of missing === 'drop' ? [] : gaps) {
    throw new RieszError(
      'missing-value',
      `Column "${column}" is missing on ${counted(rows.length, 'row')} (first: ${source.describeRow(rows[0])}), and every unit needs its times, status and treatment. ` +
        `${missing === 'indicator' ? 'Only covariates can be filled and flagged: leave' : 'Leave'} these out with "where", or set missing to "drop".`,
    );
  }
  const kept = dropGaps(source, gaps);
  const clock = readClock(kept.frame, time, entry);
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

import { col, type Formula, formula, type FormulaLike, type Frame, RieszError } from '@riesz/core';
import { counted } from '@riesz/core/messages';
import { formulaColumns, formulaValues, mergeNearTies } from '@riesz/core/model';
import { countOf, firstMarked } from '../conditions';

/** Each unit is at risk after its entry, up to its time. Times that differ only by rounding are made the same. */
export interface Clock {
  readonly times: Float64Array;
  /** Minus infinity for a unit that is followed from the start. */
  readonly entries: Float64Array;
  /** Whether any unit is not. */
  readonly isDelayed: boolean;
  /** How far apart two times must be to differ. */
  readonly resolution: number;
}

export const spellTime = (frame: Frame, time: FormulaLike): Formula =>
  typeof time === 'string' && frame.has(time) ? col(time) : formula(time);

function refuse(key: string, problem: string): never {
  throw new RieszError('invalid-time', `"${key}" must be the time since the treatment, ${problem}`);
}

function readTimes(frame: Frame, time: Formula, key: string): Float64Array {
  const [name] = formulaColumns(time, `"${key}"`);
  const column = time.expr.kind === 'column' ? frame.column(name) : undefined;
  if (column?.calendar || column?.levels)
    refuse(
      key,
      `but "${name}" holds ${column.calendar ? 'dates' : 'labels'}. Give numbers, or a difference of dates such as "${name} - treated_on".`,
    );
  return formulaValues(time, frame, `"${key}"`);
}

export function readClock(frame: Frame, time: Formula, entry: Formula): Clock {
  const { length } = frame;
  const both = new Float64Array(2 * length);
  both.set(readTimes(frame, time, 'time'));
  both.set(readTimes(frame, entry, 'entry'), length);
  const { values, resolution } = mergeNearTies(both);
  const stray = values.findIndex((value) => !(value >= 0 && value < Infinity));
  if (stray >= 0)
    refuse(
      stray < length ? 'time' : 'entry',
      `but it is ${values[stray]} at ${frame.describeRow(stray % length)}. Correct it, or leave the row out with "where".`,
    );
  const [times, entries] = [
    values.slice(0, length),
    values.slice(length).map((own) => own || -Infinity),
  ];
  const never = Uint8Array.from(times, (exit, row) => Number(entries[row] >= exit));
  const row = never.indexOf(1);
  if (row < 0) return { times, entries, isDelayed: entries.some(Number.isFinite), resolution };
  throw new RieszError(
    'invalid-time',
    `A unit is at risk from its "entry" to its "time", but for ${counted(countOf(never), 'unit')} ${firstMarked(frame, never)} the entry, ${entries[row]}, is not before the exit, ${times[row]}. ` +
      'Both are on one clock, so "time" is the exit and not the length of follow-up. Correct them, or leave those rows out with "where".',
  );
}

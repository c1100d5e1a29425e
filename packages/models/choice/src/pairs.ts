import { allRows, type Frame, positionsWhere, RieszError } from '@riesz/core';
import { gatherRows, valueLabel } from '@riesz/core/columns';
import { counted } from '@riesz/core/messages';
import { periodsIn } from '@riesz/core/model';
import type { ChoiceOptions } from './options';

/** The rows of a panel that have a successor, and those successors. */
export interface Pairs {
  readonly now: Int32Array;
  readonly next: Int32Array;
  /** The rows that a gap parts from their unit's next row. */
  readonly unpaired: number;
  /** Some unit has more than two periods, so the problem is taken to be stationary. */
  readonly chained: boolean;
}

/** Times may be rounded, so a step may be this much longer than the shortest. */
const SLACK = 1.5;

function repeated(source: Frame, { unit, time }: ChoiceOptions, rows: number[]): RieszError {
  const [who, when] = [unit, time].map((name) => {
    const column = source.column(name);
    return `${name} ${valueLabel(column, column.values[rows[0]])}`;
  });
  return new RieszError(
    'repeated-unit-time',
    `The panel has ${who} twice at ${when} (${rows.map((row) => source.describeRow(row)).join(' and ')}). ` +
      `Keep one row for each unit and period, or check that "${unit}" identifies units.`,
  );
}

/** Pairs each row with its unit's next period. A period is the shortest step that any unit takes. */
export function pairsOf(source: Frame, options: ChoiceOptions): Pairs {
  const ids = source.column(options.unit).values;
  const periods = periodsIn(source, options.time, options.unit);
  const positions = new Map(periods.times.map((time) => [time, periods.position(time)]));
  const times = periods.column.values.map((time) => positions.get(time) ?? NaN);
  const order = allRows(source.length);
  order.sort((a, b) => ids[a] - ids[b] || times[a] - times[b] || a - b);

  const followed = positionsWhere(order.length, (i) => ids[order[i]] === ids[order[i + 1]]);
  const stepAt = (i: number): number => times[order[i + 1]] - times[order[i]];
  const twice = followed.find((i) => stepAt(i) === 0);
  if (twice !== undefined) throw repeated(source, options, [order[twice], order[twice + 1]]);
  if (followed.length === 0) {
    throw new RieszError(
      'no-pairs',
      `None of the ${counted(order.length, 'row')} is followed by another of the same "${options.unit}". The choice model needs a long panel: one row for each unit and period, and two periods or more.`,
    );
  }
  const period = followed.reduce((least, i) => Math.min(least, stepAt(i)), Infinity);
  const paired = followed.filter((i) => stepAt(i) < SLACK * period);
  return {
    now: gatherRows(order, paired),
    next: gatherRows(order.subarray(1), paired),
    unpaired: followed.length - paired.length,
    chained: followed.some((i) => ids[order[i]] === ids[order[i + 2]]),
  };
}

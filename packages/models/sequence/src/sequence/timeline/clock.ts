import { type Column, RieszError } from '@riesz/core';
import { distinctValues, valueLabel } from '@riesz/core/columns';
import { counted } from '@riesz/core/messages';

export interface Moment {
  readonly label: string;
  readonly at: number;
}

/** The periods of a long table, and the number of each row's. */
interface Clock {
  readonly times: Moment[];
  readonly periods: Int32Array;
}

/** Each distinct time is a period. */
export function byTime(clock: Column, name: string, mostPeriods: number): Clock {
  const values = distinctValues(clock, mostPeriods);
  if (values.length > mostPeriods) {
    throw new RieszError(
      'too-large',
      `Column "${name}" has more than ${counted(mostPeriods, 'different time')}. Group the times into periods that the units share or, if each unit has visits of its own, set align to "entry".`,
    );
  }
  const numbers = new Map(values.map((value, t) => [value, t]));
  return {
    times: values.map((value, t) => ({
      label: valueLabel(clock, value),
      at: clock.calendar ? t + 1 : value,
    })),
    periods: Int32Array.from(clock.values, (value) => numbers.get(value) ?? 0),
  };
}

/**
 * A unit's first row is period 1, and its later rows follow in order. Visits need not be evenly
 * spaced: a wait of twice the median wait for that visit means that one was missed.
 */
export function byEntry(
  values: Float64Array,
  units: readonly number[][],
  name: string,
  mostPeriods: number,
): Clock {
  const visits = units.map((rows) => [...rows].sort((a, b) => values[a] - values[b]));
  const wait = (rows: number[], k: number): number => values[rows[k]] - values[rows[k - 1]];
  const periods = new Int32Array(values.length);
  let count = 1;
  for (let k = 1, going = visits; (going = going.filter(({ length }) => length > k)).length; k++) {
    const waits = Float64Array.from(going, (rows) => wait(rows, k)).sort();
    const usual = waits[(waits.length - 1) >> 1];
    for (const rows of going) {
      const steps = wait(rows, k) && Math.max(1, usual && Math.round(wait(rows, k) / usual));
      periods[rows[k]] = periods[rows[k - 1]] + steps;
      count = Math.max(count, periods[rows[k]] + 1);
    }
    if (count <= mostPeriods) continue;
    throw new RieszError(
      'too-large',
      `Counted from each unit's first row, "${name}" makes more than ${counted(mostPeriods, 'period')}. Group the times into longer periods, or keep the earlier ones with "where".`,
    );
  }
  const times = Array.from({ length: count }, (_, t) => ({ label: String(t + 1), at: t + 1 }));
  return { times, periods };
}

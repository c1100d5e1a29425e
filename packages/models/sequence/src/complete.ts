import {
  type Dropped,
  type Formula,
  type Frame,
  positionsWhere,
  RieszError,
  type Warning,
} from '@riesz/core';
import { counted } from '@riesz/core/messages';
import { formulaColumns, formulaValues } from '@riesz/core/model';

/** A value, and the units that must have it; all of them by default. */
export interface Need {
  readonly value: Formula;
  readonly units?: Uint8Array;
}

/** For each column that some needed value lacks, its rows. A row counts under its first gap. */
export function findGaps(frame: Frame, needs: readonly Need[]): Map<string, number[]> {
  const gone = new Uint8Array(frame.length);
  const gaps = new Map<string, number[]>();
  for (const { value, units } of needs) {
    const [missing, columns] = [formulaValues(value.isMissing(), frame), formulaColumns(value)];
    for (let row = 0; row < frame.length; row++) {
      if (!missing[row] || units?.[row] === 0 || gone[row]) continue;
      const column = columns.find((name) => Number.isNaN(frame.column(name).values[row]));
      if (column === undefined) continue;
      gone[row] = 1;
      if (!gaps.get(column)?.push(row)) gaps.set(column, [row]);
    }
  }
  return gaps;
}

/** The frame without the units that have a gap, with the count and the warning that say so. */
export function dropGaps(
  frame: Frame,
  gaps: ReadonlyMap<string, readonly number[]>,
): { frame: Frame; dropped: Dropped[]; warnings: Warning[] } {
  if (gaps.size === 0) return { frame, dropped: [], warnings: [] };
  const gone = new Set([...gaps.values()].flat());
  if (gone.size === frame.length) {
    const [[worst]] = [...gaps].sort((a, b) => b[1].length - a[1].length);
    throw new RieszError(
      'missing-value',
      `No units are left once those with a missing value are dropped; most lack "${worst}". Check that it is the column you mean; if it is a covariate, leave it out or set missing to "indicator".`,
    );
  }
  const dropped = [...gaps].map(([column, rows]) => ({
    reason: `"${column}" is missing`,
    count: rows.length,
  }));
  const reasons = dropped.map(({ reason, count }) => `${count} because ${reason}`).join(', ');
  const message = `${counted(gone.size, 'unit')} left out: ${reasons}. The estimates describe the units that remain.`;
  return {
    frame: frame.take(positionsWhere(frame.length, (row) => !gone.has(row))),
    dropped,
    warnings: [{ code: 'dropped-units', message }],
  };
}

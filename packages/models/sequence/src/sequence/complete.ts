import { col, type Formula, positionsWhere, RieszError } from '@riesz/core';
import { counted } from '@riesz/core/messages';
import { columnsOf, valuesOf } from '@riesz/core/model';
import { holding } from '../conditions';
import { riskSets, type Timeline } from './timeline';

/**
 * Drops each unit that lacks a value while it is at risk, whether or not it follows a policy.
 * Dropping followers alone would select on the treatments, which biases even a loss at random.
 */
export function completeUnits(timeline: Timeline): Timeline {
  const { frame, baseline, periods, outcome } = timeline;
  const atRisk = riskSets(timeline);
  const gone = new Uint8Array(frame.length);
  const counts = new Map<string, number>();
  const need = (value: Formula | undefined, rows: Uint8Array): void => {
    if (!value) return;
    const [missing, columns] = [valuesOf(value.isMissing(), frame), columnsOf(value)];
    for (let row = 0; row < frame.length; row++) {
      if (!missing[row] || !rows[row] || gone[row]) continue;
      const column = columns.find((name) => Number.isNaN(frame.column(name).values[row]));
      if (column === undefined) continue;
      gone[row] = 1;
      counts.set(column, (counts.get(column) ?? 0) + 1);
    }
  };
  for (const name of baseline) need(col(name), atRisk[0]);
  for (const [t, { covariates, treatment, observed, event }] of periods.entries()) {
    for (const value of [...covariates.map(col), col(treatment), observed]) need(value, atRisk[t]);
    need(event, holding(frame, observed, atRisk[t]));
  }
  if (outcome !== undefined) need(col(outcome), atRisk[periods.length]);
  if (counts.size === 0) return timeline;

  const kept = positionsWhere(frame.length, (row) => !gone[row]);
  if (kept.length === 0) {
    const [[worst]] = [...counts].sort((a, b) => b[1] - a[1]);
    throw new RieszError(
      'missing-value',
      `No units are left once those with a missing value are dropped; most lack "${worst}". Leave that column out, or set missing to "indicator".`,
    );
  }
  const dropped = [...counts].map(([column, count]) => ({
    reason: `"${column}" is missing`,
    count,
  }));
  const reasons = dropped.map(({ reason, count }) => `${count} because ${reason}`).join(', ');
  const message = `${counted(frame.length - kept.length, 'unit')} left out: ${reasons}. The estimates describe the units that remain.`;
  return {
    ...timeline,
    frame: frame.take(kept),
    dropped: [...timeline.dropped, ...dropped],
    warnings: [...timeline.warnings, { code: 'dropped-units', message }],
  };
}

import {
  col,
  constant,
  type Formula,
  type MissingPolicy,
  RieszError,
  type Warning,
} from '@riesz/core';
import { counted } from '@riesz/core/messages';
import { countOf, firstMarked, freshName, holding } from '../../conditions';
import type { SequenceOptions } from '../options';
import type { Panel } from './panel';
import { hasEvents, survives, type Timeline } from './timeline';

/** Units that start at different times are refused, unless those with gaps are to be dropped. */
export function checkEntry(
  { frame }: Timeline,
  { rows, times }: Panel,
  missing: MissingPolicy,
): Warning[] {
  const late = Uint8Array.from(rows[0], (row) => Number(row < 0));
  if (!late.includes(1)) return [];
  const message =
    `Units start at different times: ${countOf(late)} of the ${counted(late.length, 'unit')} have no row in the first period, ${times[0].label} ${firstMarked(frame, late)}. ` +
    'Set align to "entry" to count periods as time since each unit\'s entry, or keep to a span that they share with "where".';
  if (missing === 'drop') return [{ code: 'staggered-entry', message }];
  throw new RieszError('staggered-entry', message);
}

/** The last period in which each unit has a row. A gap before that row is a missing value. */
function findLastPeriods({ rows, firstRows }: Panel): Float64Array {
  const lasts = new Float64Array(firstRows.length);
  rows.forEach((period, t) => period.forEach((row, own) => row >= 0 && (lasts[own] = t)));
  return lasts;
}

function describeCensoring(timeline: Timeline, ended: Uint8Array): string {
  const { frame, periods, outcome } = timeline;
  const known = outcome ? countOf(holding(frame, outcome.isMissing().not(), ended)) : 0;
  return [
    `The rows of ${counted(countOf(ended), 'unit')} end before the last period, and count as censored there. This is valid if leaving depends only on the recorded history.`,
    hasEvents(timeline) &&
      periods.every(({ competing }) => !competing) &&
      'If another event ends them, such as death, name it as "competing".',
    known > 0 &&
      `The outcome that ${known} of them have is not used; if their sequences were simply shorter, set earlyEnd to "complete".`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** Settles what becomes of the units whose rows end while they are still at risk. */
export function withEarlyEnds(
  timeline: Timeline,
  panel: Panel,
  { earlyEnd = 'censored' }: SequenceOptions,
  outcomeAt: (t: number) => Formula | undefined,
): Timeline {
  let { frame } = timeline;
  let atRisk = holding(frame, undefined);
  const ended = new Uint8Array(frame.length);
  const lasts = findLastPeriods(panel);
  const periods = timeline.periods.map((period, t, all) => {
    const { number, label } = period;
    if ((all.at(t + 1)?.number ?? number) === number) return period;
    const values = lasts.map((last) => Number(last > number));
    const staying = holding(frame, survives(period), atRisk);
    atRisk = staying.map((mark, own) => mark * values[own]);
    if (countOf(atRisk) === countOf(staying)) return period;
    staying.forEach((mark, own) => {
      if (number !== panel.limits?.[own]) ended[own] |= mark - atRisk[own];
    });
    const name = freshName(frame, `rows after ${label}`);
    frame = frame.with([[name, { values }]]);
    const completed = earlyEnd === 'complete' ? (outcomeAt(number) ?? constant(0)) : undefined;
    return { ...period, continues: col(name), completed };
  });
  const warnings = [...timeline.warnings];
  if (ended.includes(1) && earlyEnd === 'censored')
    warnings.push({ code: 'censored-units', message: describeCensoring(timeline, ended) });
  return { ...timeline, frame, periods, warnings };
}

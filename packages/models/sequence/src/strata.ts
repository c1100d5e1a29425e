import type { Frame, Warning } from '@riesz/core';
import { valueLabel } from '@riesz/core/columns';
import { percent } from '@riesz/core/messages';
import { isDiscrete } from '@riesz/core/model';

/** One step of follow-up, in an arm or under a policy. */
export interface Passage {
  /** Such as `in period 6`. */
  readonly when: string;
  /** The units whose future is still open before it. Before the first, those whom the estimates are for. */
  readonly entering: Uint8Array;
  /** The units that are seen through it, and stand for those. */
  readonly seen: Uint8Array;
}

/** A stratum below this share or size may be empty by luck, and moves the estimate little. */
const [leastShare, leastSize] = [0.025, 20];

function splitBy(frame: Frame, names: readonly string[]): Int32Array[] {
  const columns = names.map((name) => frame.column(name).values);
  const strata = new Map<string, number[]>();
  for (let row = 0; row < frame.length; row++) {
    const key = columns.map((values) => values[row]).join();
    if (!strata.get(key)?.push(row)) strata.set(key, [row]);
  }
  return [...strata.values()]
    .filter(({ length }) => length >= Math.max(leastSize, leastShare * frame.length))
    .map((rows) => Int32Array.from(rows));
}

/**
 * Warns of strata of the discrete baseline covariates, alone or together, in which every unit is
 * lost before its outcome is known. `subject` says who is lost: `following policy "always"`.
 */
export function warnOfLostStrata(
  frame: Frame,
  covariates: readonly string[],
  passages: readonly Passage[],
  subject: string,
): Warning[] {
  const discrete = covariates.filter((name) => isDiscrete(frame, name));
  const groupings = [...discrete.map((name) => [name]), ...(discrete.length > 1 ? [discrete] : [])];
  const population = passages.at(0)?.entering;
  const lost = groupings
    .flatMap((names) => splitBy(frame, names).map((rows) => ({ names, rows })))
    .filter(({ rows }) => rows.some((row) => population?.[row]))
    .flatMap(({ names, rows }) => {
      const has = (marks: Uint8Array): boolean => rows.some((row) => marks[row]);
      const step = passages.findIndex(({ entering, seen }) => !has(seen) && has(entering));
      return step < 0 ? [] : { names, rows, step };
    })
    .sort((a, b) => a.step - b.step);
  if (lost.length === 0) return [];

  const members = new Set(lost.flatMap(({ rows }) => [...rows]));
  const [{ names, rows, step }] = lost;
  const levels = names.map((name) => {
    const column = frame.column(name);
    return `${name} = ${valueLabel(column, column.values[rows[0]])}`;
  });
  const message =
    `No unit with ${levels.join(', ')} is seen ${subject} ${passages[step].when}. By the end, ${percent(members.size / frame.length, 2)} of the units lie in strata where no such unit remains. ` +
    'The estimates extrapolate to them, and the intervals leave that out. Read the results up to there, or leave those strata out with "where".';
  return [{ code: 'unfollowed-strata', message }];
}

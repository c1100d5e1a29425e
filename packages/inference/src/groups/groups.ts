import { type Frame, type Model, positionsWhere, RieszError } from '@riesz/core';
import { distinctValues, labelOf } from '@riesz/core/columns';
import { titleOf } from '@riesz/core/engine';
import { counted } from '@riesz/core/messages';
import { type Setup, setUp } from '../analyse';
import { missingError } from '../prepare/missing';

const MOST_GROUPS = 50;

/** The study on the rows that have one value of the `by` column. */
export interface Group<Own = Setup> {
  readonly label: string;
  /** Such as `sex=f`. */
  readonly tag: string;
  readonly study: Own;
}

/** A fault in one group, saying which. */
export function inGroup(tag: string, error: unknown): unknown {
  if (!(error instanceof RieszError)) return error;
  return new RieszError(error.code, `In the group ${tag}: ${error.message}`, { cause: error });
}

function levelsOf(source: Frame, by: string): number[] {
  const { values } = source.column(by);
  const rows = positionsWhere(source.length, (row) => Number.isNaN(values[row]));
  if (rows.length > 0) {
    throw missingError(
      { column: by, owner: 'the grouping', rows, needed: source.length, input: false },
      source,
      'error',
      'Leave those rows out with "where".',
    );
  }
  const levels = distinctValues(source.column(by), MOST_GROUPS);
  if (levels.length >= 2 && levels.length <= MOST_GROUPS) return levels;
  throw new RieszError(
    'invalid-groups',
    levels.length < 2
      ? `"by" needs two groups or more, but "${by}" has ${counted(levels.length, 'value')} on the rows that are used. Leave "by" out, or name another column.`
      : `"by" takes at most ${MOST_GROUPS} groups, and "${by}" has more values than that. Cut it into a few groups, or use "projection".`,
  );
}

/** Each group's study, checked and ready to fit. Groups are cut from the rows that the overall study kept. */
export function groupsOf(model: Model, { sample, source, settings }: Setup): Group[] {
  const { by } = settings;
  if (by === undefined) return [];
  const predicting = sample.graph.stages.find(({ of }) => of.kind === 'column' && of.name === by);
  if (predicting) {
    throw new RieszError(
      'invalid-groups',
      `"by" must be a baseline column, but "${by}" is what ${titleOf(predicting)} predicts. Group by a column that was fixed before treatment.`,
    );
  }
  const column = source.column(by);
  const own = { ...settings, by: undefined, projection: undefined, sensitivity: undefined };
  return levelsOf(source, by).map((level) => {
    const label = labelOf(column, level);
    const tag = `${by}=${label}`;
    try {
      return {
        label,
        tag,
        study: setUp(
          model,
          source.take(positionsWhere(source.length, (row) => column.values[row] === level)),
          own,
        ),
      };
    } catch (error) {
      throw inGroup(tag, error);
    }
  });
}

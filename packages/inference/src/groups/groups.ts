import { type Frame, positionsWhere, RieszError } from '@riesz/core';
import { distinctValues, labelOf } from '@riesz/core/columns';
import { titleOf } from '@riesz/core/engine';
import { counted } from '@riesz/core/messages';
import type { Addition } from '../feature';
import type { Analysis } from '../infer/infer';
import { forRefit } from '../options/settings';
import { missingError } from '../prepare/missing';
import { prepare, type Study } from '../prepare/prepare';

const MOST_GROUPS = 50;

/** The study on the rows that have one value of the `by` column. */
export interface Group {
  readonly label: string;
  /** Such as `sex=f`. */
  readonly tag: string;
  readonly study: Analysis;
}

/** A fault in one group, saying which. */
function inGroup(tag: string, error: unknown): unknown {
  if (!(error instanceof RieszError)) return error;
  return new RieszError(error.code, `In the group ${tag}: ${error.message}`, { cause: error });
}

function findLevels(source: Frame, by: string): number[] {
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

/** The study again within each group. Groups are cut from the rows that the overall study kept. */
export function planGroups({
  model,
  sample,
  source,
  settings,
}: Study): Addition<Group[]> | undefined {
  const { by } = settings;
  if (by === undefined) return undefined;
  const predicting = sample.graph.stages.find(({ of }) => of.kind === 'column' && of.name === by);
  if (predicting) {
    throw new RieszError(
      'invalid-groups',
      `"by" must be a baseline column, but "${by}" is what ${titleOf(predicting)} predicts. Group by a column that was fixed before treatment.`,
    );
  }
  const column = source.column(by);
  const own = { ...forRefit(settings), where: undefined };
  const planned = findLevels(source, by).map((level) => {
    const label = labelOf(column, level);
    const tag = `${by}=${label}`;
    const rows = positionsWhere(source.length, (row) => column.values[row] === level);
    try {
      return { label, tag, study: prepare(model, source.take(rows), own) };
    } catch (error) {
      throw inGroup(tag, error);
    }
  });
  return {
    refits: planned.length,
    async report(_, analyse) {
      const groups: Group[] = [];
      for (const { label, tag, study } of planned) {
        const blame = (error: unknown): Promise<never> => Promise.reject(inGroup(tag, error));
        groups.push({ label, tag, study: await analyse(study).catch(blame) });
      }
      return groups;
    },
  };
}

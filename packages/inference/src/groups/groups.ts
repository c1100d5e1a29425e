import { RieszError } from '@riesz/core';
import { distinctValues } from '@riesz/core/columns';
import { termTitle } from '@riesz/core/engine';
import type { Addition } from '../feature';
import type { Analysis } from '../infer/infer';
import { forRefit, type Settings } from '../options/settings';
import { prepare, type Study } from '../prepare/prepare';
import { cutIntoGroups } from './cut';

/** The study on the rows that have one value, or one range of values, of a `by` column. */
export interface Group<Own = Analysis> {
  readonly label: string;
  /** Such as `sex=f`. */
  readonly tag: string;
  readonly study: Own;
}

/** The groups of one `by` column. */
export interface Grouping<Own = Analysis> {
  readonly column: string;
  readonly groups: readonly Group<Own>[];
  /** The units of the overall study that have no value in the column. */
  readonly missing: number;
}

/** A fault in one group, saying which. */
function inGroup(tag: string, error: unknown): unknown {
  if (!(error instanceof RieszError)) return error;
  return new RieszError(error.code, `In the group ${tag}: ${error.message}`, { cause: error });
}

/** The settings for rows that are already computed and selected. */
const forPart = ({ settings }: Study): Settings => ({
  ...forRefit(settings),
  columns: undefined,
  where: undefined,
});

function checkBaseline({ sample }: Study, by: string): void {
  const predicting = sample.graph.stages.find(({ of }) => of.kind === 'column' && of.name === by);
  if (!predicting) return;
  throw new RieszError(
    'invalid-groups',
    `"by" must be a baseline column, but "${by}" is what ${termTitle(predicting)} predicts. Group by a column that was fixed before treatment.`,
  );
}

/**
 * The study with one of its several `by` columns, so that a gap in one costs the others no rows.
 * Quantiles are for the columns that have more numbers than that.
 */
function narrowTo(whole: Study, by: string): Study {
  const { byQuantiles: count = Infinity } = whole.settings;
  const column = whole.source.column(by);
  const isCut = !column.levels && count < Infinity && distinctValues(column, count).length > count;
  const settings = { ...forPart(whole), by, byQuantiles: isCut ? count : undefined };
  return prepare(whole.model, whole.source, settings, whole);
}

function planGrouping(whole: Study, column: string): Grouping<Study> {
  checkBaseline(whole, column);
  const grouped = whole.settings.by === column ? whole : narrowTo(whole, column);
  const { model, source, sample } = grouped;
  const groups = cutIntoGroups(grouped, column).map(({ label, rows }) => {
    const tag = `${column}=${label}`;
    try {
      return { label, tag, study: prepare(model, source.take(rows), forPart(whole), whole) };
    } catch (error) {
      throw inGroup(tag, error);
    }
  });
  return { column, groups, missing: whole.sample.frame.length - sample.frame.length };
}

/** The study again within each group. Groups are cut from the rows that the overall study kept. */
export function planGroups(whole: Study): Addition<Grouping[]> | undefined {
  const { by } = whole.settings;
  if (by === undefined) return undefined;
  const planned = [by].flat().map((column) => planGrouping(whole, column));
  return {
    refits: planned.flatMap(({ groups }) => groups).length,
    async report(_, analyse) {
      const groupings: Grouping[] = [];
      for (const grouping of planned) {
        const groups: Group[] = [];
        for (const { label, tag, study } of grouping.groups) {
          const blame = (error: unknown): Promise<never> => Promise.reject(inGroup(tag, error));
          groups.push({ label, tag, study: await analyse(study).catch(blame) });
        }
        groupings.push({ ...grouping, groups });
      }
      return groupings;
    },
  };
}

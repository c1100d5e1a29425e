import { RieszError } from '@riesz/core';
import { termTitle } from '@riesz/core/engine';
import type { Addition } from '../feature';
import type { Analysis } from '../infer/infer';
import { forRefit } from '../options/settings';
import { prepare, type Study } from '../prepare/prepare';
import { cutIntoGroups } from './cut';

/** The study on the rows that have one value, or one range of values, of the `by` column. */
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

/** The study again within each group. Groups are cut from the rows that the overall study kept. */
export function planGroups(whole: Study): Addition<Group[]> | undefined {
  const { model, sample, source, settings } = whole;
  const { by } = settings;
  if (by === undefined) return undefined;
  const predicting = sample.graph.stages.find(({ of }) => of.kind === 'column' && of.name === by);
  if (predicting) {
    throw new RieszError(
      'invalid-groups',
      `"by" must be a baseline column, but "${by}" is what ${termTitle(predicting)} predicts. Group by a column that was fixed before treatment.`,
    );
  }
  const own = { ...forRefit(settings), columns: undefined, where: undefined };
  const planned = cutIntoGroups(whole, by).map(({ label, rows }) => {
    const tag = `${by}=${label}`;
    try {
      return { label, tag, study: prepare(model, source.take(rows), own, 'part') };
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

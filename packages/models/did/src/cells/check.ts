import { RieszError } from '@riesz/core';
import { counted } from '@riesz/core/messages';
import type { Grouping, Population } from '../data/groups';
import { labelPeriod, numberValues, type Timeline } from '../data/timeline';
import { DOSE_BY_ROW, type Settings } from '../options';
import { isTreated, type Layout } from './cells';

function explainNoCohort(population: Population, settings: Settings): string {
  const { groups, periods } = population;
  const { cohort, time, anticipation } = settings;
  if (settings.dose !== undefined && groups.every((own) => own.time === Infinity))
    return `"${settings.dose}" never changes for any unit. ${DOSE_BY_ROW}`;
  const meaning =
    cohort === undefined
      ? 'The treatment must be 0 before adoption and 1 from then on.'
      : `"${cohort}" must hold each unit's first treated time, in the units of "${time}".`;
  if (!groups.some(({ eligible, onset }) => eligible && onset < periods.times.length))
    return `no unit is treated by the last period, ${labelPeriod(population, periods.times.length - 1)}. ${meaning}`;
  const when = anticipation > 0 ? `within ${counted(anticipation, 'period')} of` : 'from';
  return `every cohort to estimate is treated ${when} the first period, ${labelPeriod(population, 0)}, so none has a base period. ${anticipation > 0 ? 'Allow less "anticipation".' : meaning}`;
}

function explainNoCell(population: Population, layout: Layout, settings: Settings): string {
  const { noun } = population;
  if (layout.cohorts.length === 0) return explainNoCohort(population, settings);
  if (![...layout.withoutControls, ...layout.withoutTreated].some(isTreated))
    return 'no treated period lies in the "window". Widen it.';
  if (!layout.withoutControls.some(isTreated)) {
    return noun === 'unit'
      ? 'no treated unit is seen both in its cohort\'s base period and after it. A panel must follow the same units over time; for repeated cross-sections, leave "unit" out.'
      : 'no cohort has two rows both in its base period and after it. Give untreated rows the cohort that they will belong to, and use periods that many rows share.';
  }
  if (settings.eligible !== undefined)
    return `triple differences need two ineligible ${noun}s in the treated cohort, and two of each kind in an untreated one. Give the ineligible the cohort of their group, or name that "group" beside a "treatment".`;
  if (settings.dose !== undefined)
    return `no treated period has controls, which takes two ${noun}s that began with the same dose and ${settings.controls === 'never' ? 'never change it' : 'have not yet changed it'}. Add such ${noun}s, or round doses that differ only slightly.`;
  const enough = `no treated period has controls, which takes two ${settings.controls === 'never' ? `never-treated ${noun}s` : `${noun}s still untreated and`} seen in it and in the base period.`;
  return settings.controls === 'never'
    ? `${enough} Set controls to "notYet", or add such ${noun}s with a cohort of 0.`
    : `${enough} Add ${noun}s that are treated later or never.`;
}

/** Refuses data in which no effect can be estimated, and says why. */
export function checkLayout(population: Population, layout: Layout, settings: Settings): void {
  if (layout.cells.some(isTreated)) return;
  throw new RieszError(
    'no-cells',
    `No cell is left to estimate: ${explainNoCell(population, layout, settings)}`,
  );
}

/**
 * Refuses a covariate whose levels each lie in one cohort, such as the state that adopts. Cross-sections
 * and triple differences would read the controls' regression at levels that no control has.
 */
export function checkCovariates(
  { source }: Timeline,
  { groups, rowGroups }: Grouping,
  { unit, eligible, covariates, group }: Settings,
  keep: readonly string[],
): void {
  if (unit !== undefined && eligible === undefined) return;
  const nested = covariates.find((name) => {
    const { values, levels } = source.column(name);
    const isCode = (name === group || keep.includes(name)) && values.every(Number.isInteger);
    if (!levels && !isCode) return false;
    const { numbers, firstRows } = numberValues(values);
    const cohortAt = (row: number): string => groups[rowGroups[row]].name;
    return numbers.every((level, row) => cohortAt(row) === cohortAt(firstRows[level]));
  });
  if (nested === undefined) return;
  throw new RieszError(
    'fixed-effects',
    `Each level of "${nested}" lies in one cohort, so no control shares a level with the treated. The differences already remove what is fixed in a cohort: leave "${nested}" out of the covariates, and cluster by it.`,
  );
}

import { type CountTable, type Dropped, positionsWhere, type Warning } from '@riesz/core';
import { counted, listed } from '@riesz/core/messages';
import type { Group, Population } from '../data/groups';
import { MIXED } from '../data/switches';
import { labelPeriod, labelTime } from '../data/timeline';
import type { Settings } from '../options';
import { type Cell, type Layout, listControls } from './cells';
import { controlsShift, countSeen } from './comparisons';

/** With fewer on one side, a cell's variance is underestimated by more than a fifth. */
const FEW = 5;

const total = (counts: readonly number[]): number => counts.reduce((sum, own) => sum + own, 0);

/** The treated that are not seen in a period before they may respond. */
function findBaseless(population: Population, { cohorts }: Layout): Int32Array {
  const { groups, membership, periods, noun } = population;
  const lacking = (group: Group): boolean =>
    (group.base < 0 && group.onset < periods.times.length) ||
    (noun === 'unit' && cohorts.includes(group));
  const [suspect, seen] = [groups.map(lacking), new Uint8Array(membership.length)];
  for (const cohort of cohorts)
    for (const member of population.seen(cohort, cohort.base, cohort.base)[0]) seen[member] = 1;
  return positionsWhere(membership.length, (i) => suspect[membership[i]] && !seen[i]);
}

function warnOfCells(
  population: Population,
  layout: Layout,
  { composition, eligible }: Settings,
): Warning[] {
  const { noun } = population;
  const isSmall = (cell: Cell): boolean =>
    [[cell.cohort], ...cell.comparisons.map(({ groups }) => groups)].some(
      (groups) => Math.min(...countSeen(population, groups, cell)) < FEW,
    );
  const faults = [
    {
      code: 'no-controls',
      cells: layout.withoutControls,
      text: `left out for lack of controls: fewer than two untreated ${noun}s are seen in both periods. The averages cover the other cells.`,
    },
    {
      code: 'no-treated',
      cells: layout.withoutTreated,
      text: `left out because ${noun === 'unit' ? 'no unit of the cohort is seen in both periods' : 'the cohort has fewer than two rows in one of the periods'}. The averages cover the other cells.`,
    },
    {
      code: 'small-cells',
      cells: layout.cells.filter(isSmall),
      text: `with fewer than ${FEW} treated ${noun}s or controls. Their standard errors are too small, and their intervals long and rough; rely on averages over several cohorts.`,
    },
    {
      code: 'shifting-controls',
      cells: layout.cells.filter(
        (cell) =>
          composition !== 'current' &&
          eligible === undefined &&
          controlsShift(population, listControls(cell), cell),
      ),
      text: `with control cohorts whose shares of the rows change between the two periods. ${composition ? 'Pooled, a lasting difference between them passes for a trend. Leave "composition" out, which keeps them apart.' : 'Those cohorts are compared one by one, so that a lasting difference between them does not pass for a trend.'}`,
    },
  ];
  return faults
    .filter(({ cells }) => cells.length > 0)
    .map(({ code, cells, text }) => {
      const names = cells.map(({ name }) => name);
      return { code, message: `${counted(names.length, 'cell')} (${listed(names, 3)}) ${text}` };
    });
}

function warnOfLateCohorts(population: Population, { controls }: Settings): Warning[] {
  const { groups, membership, periods, noun } = population;
  const last = periods.times.length - 1;
  const isLate = groups.map(({ base }) => base >= last && base < Infinity);
  const count = controls === 'never' ? membership.filter((id) => isLate[id]).length : 0;
  if (count === 0) return [];
  const message = `The never-treated controls include ${counted(count, noun)} first treated after the last period, ${labelPeriod(population, last)}. Use "where" to leave them out.`;
  return [{ code: 'treated-after-panel', message }];
}

function tabulate(population: Population, cells: readonly Cell[], { dose }: Settings): CountTable {
  const { periods, noun } = population;
  const label = (time: number): string | number =>
    periods.column.calendar ? labelTime(population, time) : time;
  const twoStarts = cells.some(({ cohort }) => cohort.start !== 0);
  const twoWays = cells.some(({ cohort }) => cohort.sign < 0) && dose !== undefined;
  return {
    title: `${noun === 'unit' ? 'Units' : 'Rows'} in each cell`,
    columns: [
      'cohort',
      'time',
      'base',
      'treated',
      'controls',
      ...(twoStarts ? ['start'] : []),
      ...(twoWays ? ['switch'] : []),
    ],
    rows: cells.map((cell) => [
      ...[cell.cohort.time, periods.times[cell.period], periods.times[cell.base]].map(label),
      total(countSeen(population, [cell.cohort], cell)),
      total(countSeen(population, listControls(cell), cell)),
      ...(twoStarts ? [cell.cohort.start === MIXED ? 'mixed' : cell.cohort.start] : []),
      ...(twoWays ? [cell.cohort.sign < 0 ? 'down' : 'up'] : []),
    ]),
  };
}

/** What the user should know about the members and cells that are used, and those that are not. */
export function takeNotes(
  population: Population,
  layout: Layout,
  settings: Settings,
): { warnings: Warning[]; dropped: Dropped[]; tables: CountTable[] } {
  const { noun, membership } = population;
  const baseless = findBaseless(population, layout);
  const warnings = [
    ...warnOfCells(population, layout, settings),
    ...warnOfLateCohorts(population, settings),
  ];
  if (baseless.length > 0) {
    warnings.unshift({
      code: 'no-base-period',
      message: `${counted(baseless.length, `treated ${noun}`)} left out of the effects for lack of a base period (first: ${population.describe(baseless[0])}). A ${noun === 'unit' ? 'unit' : 'cohort'} must be seen in the last period before ${settings.anticipation > 0 ? 'it anticipates ' : ''}its treatment.`,
    });
  }
  const used = new Set(baseless.length > 0 ? layout.members : []);
  const unusedBaseless = baseless.filter((member) => !used.has(member)).length;
  const dropped = [
    { reason: `the ${noun} has no base period`, count: unusedBaseless },
    {
      reason: `the ${noun} is in no comparison of a cohort with its controls`,
      count: membership.length - layout.members.length - unusedBaseless,
    },
  ];
  return {
    warnings,
    dropped: dropped.filter(({ count }) => count > 0),
    tables: [tabulate(population, layout.cells, settings)],
  };
}

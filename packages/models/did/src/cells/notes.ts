import {
  type CountTable,
  type Dropped,
  positionsWhere,
  RieszError,
  type Warning,
} from '@riesz/core';
import { labelOf } from '@riesz/core/columns';
import { counted, listed } from '@riesz/core/messages';
import type { Settings } from '../options';
import { type Panel, unitAt } from '../panel/panel';
import { baseOf, type Cell, isPlacebo, type Layout } from './cells';

/** With fewer units on one side, a cell's variance is underestimated by more than a fifth. */
const FEW_UNITS = 5;

const named = (cells: readonly Cell[]): string =>
  `${counted(cells.length, 'cell')} (${listed(
    cells.map(({ name }) => name),
    3,
  )})`;

function whyNoCell(panel: Panel, layout: Layout, settings: Settings): string {
  const { times, cohorts } = panel;
  const [first, last] = [times[0], times[times.length - 1]];
  const meaning = `"${settings.cohort}" must hold each unit's first treated time, in the units of "${settings.time}".`;
  if (!cohorts.some((cohort) => cohort <= last)) {
    return `no unit is treated by the last period, ${labelOf(panel, last)}. ${meaning}`;
  }
  if (layout.cohorts.length === 0) {
    return `every cohort to estimate is treated from the first period, ${labelOf(panel, first)}, so none has a base period. ${meaning}`;
  }
  if (layout.withoutControls.every(isPlacebo)) {
    return "no treated unit is seen both in its cohort's base period and after it. The data must follow the same units over time.";
  }
  return settings.controls === 'never'
    ? 'no treated period has controls, which takes two never-treated units seen in it and in the base period. Set controls to "notYet", or add such units with a cohort of 0.'
    : 'no treated period has controls, which takes two units still untreated and seen in it and in the base period. Add units that are treated later or never.';
}

/** Refuses a panel in which no effect can be estimated, and says why. */
export function checkLayout(panel: Panel, layout: Layout, settings: Settings): void {
  if (!layout.cells.every(isPlacebo)) return;
  throw new RieszError(
    'no-cells',
    `No cell is left to estimate: ${whyNoCell(panel, layout, settings)}`,
  );
}

/** The treated units that are not seen in the period before their treatment. */
function withoutBase(panel: Panel, layout: Layout): Int32Array {
  const { cohorts, rows, times } = panel;
  const bases = new Map(layout.cohorts.map((cohort) => [cohort, rows[baseOf(panel, cohort)]]));
  return positionsWhere(
    cohorts.length,
    (unit) => cohorts[unit] <= times[0] || bases.get(cohorts[unit])?.[unit] === -1,
  );
}

function cellWarnings({ cells, withoutControls, withoutTreated }: Layout): Warning[] {
  const small = cells.filter(({ treated, controls }) => Math.min(treated, controls) < FEW_UNITS);
  const faults = [
    {
      code: 'no-controls',
      cells: withoutControls,
      text: 'left out for lack of controls: fewer than two untreated units are seen in both periods. The averages cover the other cells.',
    },
    {
      code: 'no-treated',
      cells: withoutTreated,
      text: 'left out because no unit of the cohort is seen in both periods. The averages cover the other cells.',
    },
    {
      code: 'small-cells',
      cells: small,
      text: `with fewer than ${FEW_UNITS} treated units or controls. Their standard errors are too small; rely on averages over several cohorts.`,
    },
  ];
  return faults
    .filter((fault) => fault.cells.length > 0)
    .map((fault) => ({ code: fault.code, message: `${named(fault.cells)} ${fault.text}` }));
}

function cohortWarnings(panel: Panel, settings: Settings): Warning[] {
  const { cohorts, times, source } = panel;
  const warnings: Warning[] = [];
  const last = times[times.length - 1];
  const late = cohorts.filter((cohort) => cohort > last && cohort < Infinity).length;
  if (late > 0 && settings.controls === 'never') {
    warnings.push({
      code: 'treated-after-panel',
      message: `The never-treated controls include ${counted(late, 'unit')} first treated after the last period, ${labelOf(panel, last)}. Use "where" to leave them out.`,
    });
  }
  const { values, levels } = source.column(settings.cohort);
  if (times[0] < 0 && !panel.calendar && values.includes(levels ? levels.indexOf('0') : 0)) {
    warnings.push({
      code: 'ambiguous-cohort',
      message: `A cohort of 0 is read as never treated, though "${settings.time}" has periods before 0. If it means treated from time 0, add a constant to both columns.`,
    });
  }
  return warnings;
}

/** What the user should know about the units and cells that are used, and those that are not. */
export function notesOf(
  panel: Panel,
  layout: Layout,
  settings: Settings,
): { warnings: Warning[]; dropped: Dropped[]; tables: CountTable[] } {
  const baseless = withoutBase(panel, layout);
  const warnings = [...cellWarnings(layout), ...cohortWarnings(panel, settings)];
  if (baseless.length > 0) {
    const first = unitAt(panel.source, settings.unit, panel.firstRows[baseless[0]]);
    warnings.unshift({
      code: 'no-base-period',
      message: `${counted(baseless.length, 'treated unit')} left out of the effects for lack of a base period (first: ${first}). A unit must be seen in the last period before its treatment.`,
    });
  }
  const used = new Set(layout.units);
  const unusedBaseless = baseless.filter((unit) => !used.has(unit)).length;
  const dropped = [
    { reason: 'the unit has no base period', count: unusedBaseless },
    { reason: 'the unit enters no cell', count: panel.cohorts.length - used.size - unusedBaseless },
  ];
  const label = (time: number): string | number => (panel.calendar ? labelOf(panel, time) : time);
  const rows = layout.cells.map(({ cohort, period, base, treated, controls }) => [
    ...[cohort, panel.times[period], panel.times[base]].map(label),
    treated,
    controls,
  ]);
  const columns = ['cohort', 'time', 'base', 'treated', 'controls'];
  return {
    warnings,
    dropped: dropped.filter(({ count }) => count > 0),
    tables: [{ title: 'Units in each cell', columns, rows }],
  };
}

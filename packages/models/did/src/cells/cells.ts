import { positionsWhere, RieszError } from '@riesz/core';
import { distinctValues, labelOf } from '@riesz/core/columns';
import { counted, listed } from '@riesz/core/messages';
import { timeOf } from '@riesz/core/model';
import type { Settings } from '../options';
import type { Panel } from '../panel/panel';

/** One cohort's change from its base period to another period, against its controls' change. */
export interface Cell {
  readonly name: string;
  /** The cohort's first treated time. */
  readonly cohort: number;
  readonly base: number;
  readonly period: number;
  /** Its controls are the other cohorts first treated after this time. */
  readonly horizon: number;
  readonly treated: number;
  readonly controls: number;
}

/** The comparisons that a panel allows, and those that it does not. */
export interface Layout {
  /** The cohorts that were asked for and have a base period. */
  readonly cohorts: readonly number[];
  readonly cells: readonly Cell[];
  readonly withoutTreated: readonly Cell[];
  readonly withoutControls: readonly Cell[];
  /** The units that enter an estimate. */
  readonly units: Int32Array;
}

const MOST_CELLS = 10_000;

/** One control shows nothing of how controls vary, and cannot be both trained on and held out. */
const FEWEST_CONTROLS = 2;

/** The last period before a time, or −1. */
export function baseOf({ times }: Panel, cohort: number): number {
  const next = times.findIndex((time) => time >= cohort);
  return (next < 0 ? times.length : next) - 1;
}

export const isPlacebo = ({ period, base }: Cell): boolean => period < base;

function chosenCohorts(panel: Panel, { cohort, cohorts }: Settings): number[] {
  const last = panel.times[panel.times.length - 1];
  const present = distinctValues({ values: panel.cohorts }).filter((time) => time <= last);
  if (!cohorts) return present;
  const wanted = cohorts.map((label) => timeOf(label, panel.calendar));
  const stray = wanted.findIndex((time) => !present.includes(time));
  if (stray < 0) return present.filter((time) => wanted.includes(time));
  const labels = present.map((time) => labelOf(panel, time));
  throw new RieszError(
    'unknown-cohort',
    `"cohorts" names ${cohorts[stray]}, but no unit is first treated then and within the panel. The cohorts in "${cohort}" are ${listed(labels, 20) || 'all untreated'}.`,
  );
}

/** Whether the trend conditions on both outcomes of the first period's placebo, and so is exact. */
const explainsFirstPeriod = ({ outcome, baseline, covariates, laggedOutcome }: Settings): boolean =>
  baseline.includes(outcome) && (laggedOutcome === 'trend' || covariates.includes(outcome));

function visitUnits(
  { rows, cohorts }: Panel,
  { cohort, base, period, horizon }: Omit<Cell, 'name' | 'treated' | 'controls'>,
  visit: (unit: number, treated: boolean) => void,
): void {
  const [before, after] = [rows[base], rows[period]];
  for (let unit = 0; unit < cohorts.length; unit++) {
    if (before[unit] < 0 || after[unit] < 0) continue;
    if (cohorts[unit] === cohort || cohorts[unit] > horizon) visit(unit, cohorts[unit] === cohort);
  }
}

function cellsOf(panel: Panel, settings: Settings, cohort: number): Cell[] {
  const { times } = panel;
  const base = baseOf(panel, cohort);
  const periods = [...times.keys()].filter(
    (period) => period !== base && !(period === 0 && explainsFirstPeriod(settings)),
  );
  return periods.map((period) => {
    const horizon =
      times[settings.controls === 'never' ? times.length - 1 : Math.max(base, period)];
    const place = { cohort, base, period, horizon };
    let [treated, controls] = [0, 0];
    visitUnits(panel, place, (_, isTreated) => (isTreated ? treated++ : controls++));
    const name = `cohort=${labelOf(panel, cohort)},time=${labelOf(panel, times[period])}`;
    return { ...place, name, treated, controls };
  });
}

export function layoutOf(panel: Panel, settings: Settings): Layout {
  const cohorts = chosenCohorts(panel, settings).filter((cohort) => cohort > panel.times[0]);
  if (cohorts.length * (panel.times.length - 1) > MOST_CELLS) {
    throw new RieszError(
      'too-large',
      `${counted(cohorts.length, 'cohort')} over ${counted(panel.times.length, 'period')} make more than ${counted(MOST_CELLS, 'cell')}. Use coarser periods, or name some "cohorts".`,
    );
  }
  const all = cohorts.flatMap((cohort) => cellsOf(panel, settings, cohort));
  const cells = all.filter(({ treated, controls }) => treated > 0 && controls >= FEWEST_CONTROLS);

  const used = new Uint8Array(panel.cohorts.length);
  for (const cell of cells) visitUnits(panel, cell, (unit) => (used[unit] = 1));
  return {
    cohorts,
    cells,
    withoutTreated: all.filter(({ treated }) => treated === 0),
    withoutControls: all.filter(({ treated, controls }) => treated && controls < FEWEST_CONTROLS),
    units: positionsWhere(used.length, (unit) => used[unit] === 1),
  };
}

import { type Curve, type Formula, type Mean, mean, param, RieszError } from '@riesz/core';
import { type Cell, eventTime, isPlacebo, isTreated } from '../cells/cells';
import type { Group, Population } from '../data/groups';
import { labelPeriod } from '../data/timeline';
import type { Settings } from '../options';
import { joinAll } from './columns';
import type { Effects } from './effects';

export interface Averages {
  /** The cohorts' shares. They are estimated, so their errors reach the averages. */
  readonly shares: Readonly<Record<string, Mean>>;
  readonly derived: Readonly<Record<string, Formula>>;
  /** The averages over calendar time, and those that stand beside `overall`. */
  readonly supplementary: string[];
  readonly curve: Curve;
  /** The event times at which no cohort may yet respond. */
  readonly placebos: string[];
  /** The cells of the event study. */
  readonly balanced: readonly Cell[];
  /** Weights the cohorts by their sizes. */
  bySize(parts: readonly Part[]): Formula;
}

/** A figure that belongs to one cohort. */
interface Part {
  readonly cohort: Group;
  readonly value: Formula;
}

export function groupBy(cells: readonly Cell[], key: (cell: Cell) => number): [number, Cell[]][] {
  const groups = new Map<number, Cell[]>();
  for (const cell of cells) groups.set(key(cell), [...(groups.get(key(cell)) ?? []), cell]);
  return [...groups].sort(([a], [b]) => a - b);
}

export const evenly = (values: readonly Formula[]): Formula =>
  joinAll(values, 'plus').over(values.length);

const meanOf = (estimates: readonly { name: string }[]): Formula =>
  evenly(estimates.map(({ name }) => param(name)));

/** The cells up to an event time, of the cohorts that are followed that far. */
function balanceCells(
  population: Population,
  cells: readonly Cell[],
  settings: Settings,
): readonly Cell[] {
  const { balance, window } = settings;
  if (balance === undefined) return cells;
  const last = population.periods.times.length - 1;
  // Beyond the window a cohort has no cells, and its periods say how far it is followed.
  const reaches = ({ cohort, event }: Cell): boolean =>
    event >= balance || (balance > window[1] && eventTime(population, cohort, last) >= balance);
  const followed = new Set(cells.filter(reaches).map(({ cohort }) => cohort));
  const kept = cells.filter(({ cohort, event }) => followed.has(cohort) && event <= balance);
  if (kept.some(isTreated)) return kept;
  throw new RieszError(
    'no-cells',
    `"balance" is ${balance}, but no cohort has an effect by that event time and is followed to it. The event times run to ${Math.max(...cells.map(({ event }) => event))}; choose one of them.`,
  );
}

/** The averages of the cells by event time, by cohort and by period, and the averages of those. */
export function averageCells(
  population: Population,
  cells: readonly Cell[],
  effects: Effects,
  settings: Settings,
): Averages {
  const shares: Record<string, Mean> = {};
  const share = (cohort: Group): Formula => {
    const name = `share[${cohort.name}]`;
    shares[name] ??= mean(effects.counts(cohort));
    return param(name);
  };
  const bySize = (parts: readonly Part[]): Formula => {
    if (parts.length === 1) return parts[0].value;
    const sizes = parts.map(({ cohort }) => share(cohort));
    const terms = parts.map(({ value }, i) => sizes[i].times(value));
    return joinAll(terms, 'plus').over(joinAll(sizes, 'plus'));
  };

  const average = (estimates: readonly Pick<Cell, 'name' | 'cohort'>[]): Formula =>
    bySize(estimates.map(({ name, cohort }) => ({ cohort, value: param(name) })));

  const [treated, balanced] = [cells.filter(isTreated), balanceCells(population, cells, settings)];
  const events = groupBy(balanced, ({ event }) => event).map(([at, own]) => ({
    name: `event=${at}`,
    value: average(own),
    at,
    isPlacebo: own.every(isPlacebo),
  }));
  const cohorts = groupBy(treated, ({ cohort }) => cohort.id).map(([, own]) => ({
    name: own[0].cohort.name,
    value: meanOf(own),
    cohort: own[0].cohort,
  }));
  const times = groupBy(treated, ({ period }) => period).map(([period, own]) => ({
    name: `time=${labelPeriod(population, period)}`,
    value: average(own),
  }));
  const others = [
    ...times,
    { name: 'event average', value: meanOf(events.filter(({ at }) => at >= 0)) },
    { name: 'time average', value: meanOf(times) },
    { name: 'simple', value: average(treated) },
  ];
  const all = [...events, ...cohorts, { name: 'overall', value: average(cohorts) }, ...others];

  const { unit } = population.periods;
  const bases = new Set(balanced.map(({ cohort }) => eventTime(population, cohort, cohort.base)));
  return {
    shares,
    balanced,
    bySize,
    supplementary: others.map(({ name }) => name),
    derived: Object.fromEntries(all.map(({ name, value }) => [name, value])),
    curve: {
      kind: 'event-study',
      label: `Time since ${settings.firstSwitch ? 'the first switch' : 'treatment'}${unit ? `, in ${unit}` : ''}`,
      points: events.map(({ name, at }) => ({ at, estimate: name })),
      base: settings.base === 'varying' ? [] : [...bases].sort((a, b) => a - b),
    },
    placebos: events.filter((event) => event.isPlacebo).map(({ name }) => name),
  };
}

import { positionsWhere, RieszError, toFrame } from '@riesz/core';
import { counted, listed } from '@riesz/core/messages';
import { placeInPeriods, timesIn } from '@riesz/core/model';
import type { Group, Population } from '../data/groups';
import { labelPeriod, labelTime } from '../data/timeline';
import type { Settings } from '../options';
import {
  type Comparison,
  countSeen,
  FEWEST_TO_FIT,
  findComparisons,
  type Place,
} from './comparisons';

/** One cohort's change from a base period to another period, against its controls' change. */
export interface Cell extends Place {
  readonly name: string;
  readonly event: number;
  readonly comparisons: readonly Comparison[];
}

/** The cells that the data allow, and those that they do not. */
export interface Layout {
  /** The cohorts that were asked for and have a base period. */
  readonly cohorts: readonly Group[];
  readonly cells: readonly Cell[];
  readonly withoutTreated: readonly Cell[];
  readonly withoutControls: readonly Cell[];
  /** The units or rows that enter an estimate. */
  readonly members: Int32Array;
}

const MOST_CELLS = 10_000;

export const isPlacebo = ({ cohort, period }: Place): boolean => period <= cohort.base;
export const isTreated = ({ cohort, period }: Place): boolean => period >= cohort.onset;

export const listControls = ({ comparisons }: Cell): Group[] =>
  comparisons.flatMap(({ groups }) => groups);

/** A period's time since a cohort's. It is rounded, so that 2004.3 − 2004.1 is 2004.4 − 2004.2. */
export function eventTime({ periods }: Population, cohort: Group, period: number): number {
  const { times, position } = periods;
  return Number((position(times[period]) - position(cohort.time)).toPrecision(9));
}

function chooseCohorts(population: Population, { cohorts }: Settings): Group[] {
  const { groups, periods } = population;
  const present = groups.filter(({ eligible, onset }) => eligible && onset < periods.times.length);
  if (!cohorts) return present;
  const labels = present.map(({ time }) => labelTime(population, time));
  const named = cohorts.flatMap((label) => {
    const column = timesIn(toFrame({ cohorts: [String(label)] }), 'cohorts');
    const at = periods.position(placeInPeriods(column, periods, 'cohorts')[0]);
    const own = present.filter(({ time }) => periods.position(time) === at);
    if (own.length > 0) return own;
    throw new RieszError(
      'unknown-cohort',
      `"cohorts" names ${label}, but nobody is first treated then and within the periods. The cohorts are ${listed([...new Set(labels)], 20) || 'all untreated'}.`,
    );
  });
  return present.filter((cohort) => named.includes(cohort));
}

/** Whether the trend conditions on both outcomes of the first period's placebo, and so is exact. */
const explainsFirstPeriod = ({ outcome, baseline, covariates, laggedOutcome }: Settings): boolean =>
  baseline.includes(outcome) && (laggedOutcome === 'trend' || covariates.includes(outcome));

function listPlaces(population: Population, cohort: Group, settings: Settings): Place[] {
  const [first, last] = settings.window;
  return [...population.periods.times.keys()].flatMap((period) => {
    const base = settings.base === 'varying' && period < cohort.onset ? period - 1 : cohort.base;
    const event = eventTime(population, cohort, period);
    const exact = period === base || (period === 0 && explainsFirstPeriod(settings));
    return base < 0 || exact || event < first || event > last ? [] : { cohort, base, period };
  });
}

function listMembers(population: Population, cells: readonly Cell[]): Int32Array {
  const { membership, noun } = population;
  const used = new Uint8Array(membership.length);
  // A balanced panel gives every cell the same set for a group, which is marked once.
  const marked = new WeakSet<Int32Array>();
  for (const cell of cells) {
    const groups = [cell.cohort, ...listControls(cell)];
    for (const members of groups.flatMap((own) => population.seen(own, cell.base, cell.period))) {
      if (!marked.has(members)) members.forEach((member) => (used[member] = 1));
      marked.add(members);
    }
  }
  // In cross-sections every row of a cohort counts towards its size.
  const sized = new Set(noun === 'row' ? cells.map(({ cohort }) => cohort.id) : []);
  return positionsWhere(used.length, (i) => used[i] === 1 || sized.has(membership[i]));
}

export function layOutCells(population: Population, settings: Settings): Layout {
  const cohorts = chooseCohorts(population, settings).filter(({ base }) => base >= 0);
  const places: Place[] = [];
  for (const cohort of cohorts) {
    if (places.push(...listPlaces(population, cohort, settings)) <= MOST_CELLS) continue;
    throw new RieszError(
      'too-large',
      `${counted(cohorts.length, 'cohort')} over ${counted(population.periods.times.length, 'period')} make more than ${counted(MOST_CELLS, 'cell')}. Use coarser periods, a "window" of event times, or name some "cohorts".`,
    );
  }
  const all = places.map((place): Cell => ({
    ...place,
    name: `${place.cohort.name},time=${labelPeriod(population, place.period)}`,
    event: eventTime(population, place.cohort, place.period),
    comparisons: findComparisons(population, place, settings),
  }));
  // A panel takes the treated units' changes as they are, where cross-sections fit their outcomes.
  const fewest = population.noun === 'unit' ? 1 : FEWEST_TO_FIT;
  const isSeen = (cell: Cell): boolean =>
    Math.min(...countSeen(population, [cell.cohort], cell)) >= fewest;
  const seen = all.filter(isSeen);
  const cells = seen.filter(({ comparisons }) => comparisons.length > 0);
  return {
    cohorts,
    cells,
    withoutTreated: all.filter((cell) => !isSeen(cell)),
    withoutControls: seen.filter(({ comparisons }) => comparisons.length === 0),
    members: listMembers(population, cells),
  };
}

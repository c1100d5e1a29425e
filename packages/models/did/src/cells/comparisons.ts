import { chiSquaredP } from '@riesz/core/probability';
import type { Group, Population } from '../data/groups';
import type { Settings } from '../options';

/** A cohort and two periods. */
export interface Place {
  readonly cohort: Group;
  readonly base: number;
  readonly period: number;
}

/** Groups that are pooled to give one trend. A cohort's effect is its change less the weighted trends. */
export interface Comparison {
  readonly groups: readonly Group[];
  readonly weight: number;
}

/** One member shows nothing of how they vary, and cannot be both trained on and held out. */
export const FEWEST_TO_FIT = 2;

/** The members of some groups that a cell sees: one count in a panel, or one for each period. */
export function countSeen(
  population: Population,
  groups: readonly Group[],
  { base, period }: Place,
): number[] {
  const counts = [0];
  for (const group of groups) {
    population
      .seen(group, base, period)
      .forEach(({ length }, i) => (counts[i] = (counts[i] ?? 0) + length));
  }
  return counts;
}

/** Whether control cohorts change their shares between two cross-sections, beyond chance. */
export function controlsShift(
  population: Population,
  groups: readonly Group[],
  place: Place,
): boolean {
  if (population.noun === 'unit' || groups.length < 2) return false;
  const [before, after] = countSeen(population, groups, place);
  let [moved, statistic] = [0, 0];
  for (const group of groups) {
    const [first, second] = countSeen(population, [group], place);
    const change = second / after - first / before;
    moved += Math.abs(change) / 2;
    statistic += (change ** 2 * before * after) / (first + second || 1);
  }
  return moved > 0.05 && chiSquaredP(statistic, groups.length - 1) < 1e-4;
}

/** The trends that stand in for a cohort's own. None, if the data have too few controls. */
export function findComparisons(
  population: Population,
  place: Place,
  settings: Settings,
): Comparison[] {
  const { groups, periods } = population;
  const { cohort, base, period } = place;
  const horizon = settings.controls === 'never' ? periods.times.length - 1 : Math.max(base, period);
  const peers = groups.filter(({ start }) => start === cohort.start);
  const controls = peers.filter((own) => own.eligible && own !== cohort && own.base >= horizon);
  const size = (...own: Group[]): number => Math.min(...countSeen(population, own, place));

  const triple = settings.eligible !== undefined;
  // Were shifting cohorts pooled, a lasting difference between them would pass for a trend.
  const composition =
    settings.composition ?? (controlsShift(population, controls, place) ? 'current' : 'pooled');
  if (!triple && composition === 'pooled')
    return size(...controls) >= FEWEST_TO_FIT ? [{ groups: controls, weight: 1 }] : [];

  // Cohorts may differ in what cancels only within each, so here they are not pooled. Every one gives
  // the same effect, and its weight, which is its precision, therefore adds no error.
  const ineligible = ({ time }: Group): Group[] =>
    peers.filter((own) => own.time === time && !own.eligible);
  if (triple && size(...ineligible(cohort)) < FEWEST_TO_FIT) return [];
  const usable = controls
    .map((control) => (triple ? [[control], ineligible(control)] : [[control]]))
    .filter((sides) => sides.every((side) => size(...side) >= FEWEST_TO_FIT));
  const precisions = usable.map(
    (sides) => 1 / sides.reduce((variance, side) => variance + 1 / size(...side), 0),
  );
  const total = precisions.reduce((sum, precision) => sum + precision, 0);
  const comparisons = usable.flatMap((sides, i) =>
    sides.map((side, k) => ({ groups: side, weight: ((k ? -1 : 1) * precisions[i]) / total })),
  );
  return triple && total > 0
    ? [{ groups: ineligible(cohort), weight: 1 }, ...comparisons]
    : comparisons;
}

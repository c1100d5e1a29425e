import type { Curve, EstimandDefinition, Warning } from '@riesz/core';
import { isTreated, type Layout } from '../cells/cells';
import { areLevels } from '../data/doses';
import type { Population } from '../data/groups';
import type { Panel } from '../data/panel';
import { MIXED } from '../data/switches';
import type { Averages } from '../graph/averages';
import type { Effects, Gaps } from '../graph/effects';
import type { Settings } from '../options';
import { countIndependent, createTotals, listExposures, type Sampling } from './exposures';
import { averagePerDose } from './per-dose';
import { averageLevels, checkReached, projectOnSpline, type Response } from './response';

/** What a dose adds to the study. */
export interface Doses extends Required<
  Pick<EstimandDefinition, 'means' | 'derived' | 'parameters' | 'moments' | 'estimates'>
> {
  readonly curves: readonly Curve[];
  readonly warnings: readonly Warning[];
}

/** A response for each starting dose, since a dose's effect is against that. */
function listResponses(
  panel: Panel,
  { cells, members }: Layout,
  gaps: Gaps,
  { at, ...columns }: Sampling & { dose: string; at?: readonly number[] },
): (Response & { start: number })[] {
  const treated = cells.filter((cell) => isTreated(cell) && cell.cohort.start !== MIXED);
  return [...new Set(treated.map(({ cohort }) => cohort.start))].map((start) => {
    const own = treated.filter(({ cohort }) => cohort.start === start);
    const all = listExposures(panel, members, own, columns);
    // A unit that is back at its start may still be affected, but by no dose that it has now.
    const exposures = all.filter((exposure) => exposure.dose !== start);
    const isDiscrete = areLevels(
      new Set(exposures.map((each) => each.dose)),
      countIndependent(exposures),
    );
    const [totals, prefix] = [
      createTotals(panel, gaps, exposures),
      start === 0 ? '' : `start=${start},`,
    ];
    return {
      ...(isDiscrete ? averageLevels : projectOnSpline)({ exposures, totals, prefix, at }),
      start,
    };
  });
}

/** The effect per unit of dose, its event study, and in a panel the effect at each dose. */
export function declareDoses(
  population: Population | Panel,
  layout: Layout,
  effects: Effects,
  averages: Averages,
  { dose, at, frequency, clusters }: Settings & Sampling,
): Doses | undefined {
  if (dose === undefined) return undefined;
  const perDose = averagePerDose(population, layout.cells, effects, averages, dose);
  const responses =
    'rows' in population && effects.gaps
      ? listResponses(population, layout, effects.gaps, {
          dose,
          frequency,
          clusters,
          at: at?.toSorted((a, b) => a - b),
        })
      : [];
  checkReached(responses, at);
  const merged = <Value>(
    parts: (Readonly<Record<string, Value>> | undefined)[],
  ): Record<string, Value> =>
    Object.fromEntries(parts.flatMap((part) => Object.entries(part ?? {})));
  const curves = responses
    .filter(({ points }) => points.length > 1)
    .map(({ start, points }): Curve => ({
      kind: 'dose-response',
      label: dose,
      measure: `Effect of the dose taken, against ${start}`,
      points: [...points],
    }));
  return {
    means: merged([perDose, ...responses].map(({ means }) => means)),
    derived: merged([perDose, ...responses].map(({ derived }) => derived)),
    parameters: merged(responses.map(({ parameters }) => parameters)),
    moments: responses.flatMap(({ moments = [] }) => moments),
    estimates: [
      ...Object.keys(perDose.derived),
      ...responses.flatMap(({ points }) => points.map(({ estimate }) => estimate)),
    ],
    curves: [perDose.curve, ...curves],
    warnings: responses.flatMap(({ warnings = [] }) => warnings),
  };
}

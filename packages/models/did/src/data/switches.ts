import { allRows, gather, RieszError } from '@riesz/core';
import { counted } from '@riesz/core/messages';
import type { Settings } from '../options';
import type { Adoption } from './cohorts';
import { areLevels } from './doses';
import { describeValue, labelPeriod, numberValues, readFlags, type Timeline } from './timeline';

/** The start of all units that begin with some dose, where few share theirs. Their trends are adjusted for it. */
export const MIXED = Infinity;

/** The rows of each adopter, a unit or a group, with one row for each period that it is seen in. */
function tracePaths(
  timeline: Timeline,
  name: string,
  treatment: Float64Array,
  settings: Settings,
): { adopters: Int32Array; paths: number[][] } {
  const { source, rowPeriods } = timeline;
  const { numbers: adopters, firstRows } = numberValues(source.column(name).values);
  // The ineligible rows of a group say nothing of its policy by being untreated.
  const eligible = name === settings.group ? readFlags(source, settings, 'eligible') : undefined;
  const paths = Array.from(firstRows, (): number[] => []);
  for (const row of allRows(source.length).sort((a, b) => rowPeriods[a] - rowPeriods[b] || a - b)) {
    if (eligible?.[row] === 0 && treatment[row] === 0) continue;
    const path = paths[adopters[row]];
    const last = path[path.length - 1];
    if (rowPeriods[last] !== rowPeriods[row]) path.push(row);
    else if (treatment[last] !== treatment[row]) {
      throw new RieszError(
        'contradictory-columns',
        `The ${settings.dose === undefined ? 'treatment' : 'dose'} is both ${Math.min(treatment[last], treatment[row])} and ${Math.max(treatment[last], treatment[row])} for ${describeValue(source, name, row)} at ${settings.time} ${labelPeriod(timeline, rowPeriods[row])} (${source.describeRow(last)} and ${source.describeRow(row)}). ` +
          'Rows that adopt together share their treatment in each period. If the policy covers only some of them, say which in "eligible".',
      );
    }
  }
  return { adopters, paths };
}

function checkStaysOn(
  timeline: Timeline,
  name: string,
  treatment: Float64Array,
  paths: readonly number[][],
): void {
  const reversals = paths.flatMap(
    (path) => path.find((row, i) => treatment[row] < treatment[path[i - 1]]) ?? [],
  );
  if (reversals.length === 0) return;
  const [row] = reversals;
  throw new RieszError(
    'treatment-switches-off',
    `The treatment switches off for ${counted(reversals.length, 'value')} of "${name}" (first: ${describeValue(timeline.source, name, row)} in ${labelPeriod(timeline, timeline.rowPeriods[row])}), and cohorts are taken to keep it. ` +
      'Set "firstSwitch" to true to estimate the effects of the first switch, against those with the same starting treatment that have not yet switched.',
  );
}

function mixStarts(starts: Float64Array): Float64Array {
  const dosed = starts.filter((start) => start !== 0);
  return areLevels(new Set(dosed), dosed.length) ? starts : starts.map((start) => start && MIXED);
}

/** Adoption as a treatment or a dose shows it: the first period in which it differs from its start. */
export function findSwitches(
  timeline: Timeline,
  name: string,
  treatment: Float64Array,
  settings: Settings,
): Adoption {
  const { periods, rowPeriods } = timeline;
  const { adopters, paths } = tracePaths(timeline, name, treatment, settings);
  const anyStart = settings.firstSwitch || settings.dose !== undefined;
  if (!anyStart) checkStaysOn(timeline, name, treatment, paths);
  const starts = Float64Array.from(paths, ([row]) => (anyStart && treatment[row]) || 0);
  const firsts = paths.map((path, adopter) =>
    path.findIndex((row) => treatment[row] !== starts[adopter]),
  );
  const falls = starts.map((start, adopter) =>
    Number(treatment[paths[adopter][firsts[adopter]]] < start),
  );
  const times = Float64Array.from(paths, (path, adopter) => {
    const i = firsts[adopter];
    if (i < 0) return Infinity;
    // A switch that nobody saw has no date, and so no base period. A panel finds that out itself.
    const seen = rowPeriods[path[i - 1]] === rowPeriods[path[i]] - 1;
    return periods.times[seen || (i > 0 && name === settings.unit) ? rowPeriods[path[i]] : 0];
  });
  return {
    times: gather(times, adopters),
    starts: gather(settings.unit === undefined ? starts : mixStarts(starts), adopters),
    falls: gather(falls, adopters),
    warnings: [],
  };
}

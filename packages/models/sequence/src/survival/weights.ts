// The moves of a grid cancel over a whole interval, but not within it: too few are at risk early on, and
// too many later. So each event counts by its step in its arm's Kaplan–Meier curve, over its step once
// censoring and entry have moved. What error is left is that of their dependence on the covariates.

import { countUpTo } from '@riesz/core/columns';
import { countOf } from '../conditions';
import type { Exits } from './exits';
import { atRiskIn, type Grid } from './grid';
import { redistribute } from './redistribute';

/** For outcomes over the whole follow-up. */
export function weighEvents(
  exits: Exits,
  { cuts, last }: Grid,
  arms: readonly Uint8Array[],
): Float64Array {
  const { times, failed } = exits;
  const moved = {
    ...exits,
    times: times.map((time, row) => (failed[row] ? time : cuts[last[row]])),
  };
  const weights = new Float64Array(times.length).fill(1);
  for (const marks of arms) {
    const [{ rows, units }, rounded] = [exits, moved].map((own) => redistribute(own, marks));
    for (const row of rows) if (failed[row]) weights[row] = units[row] / rounded.units[row];
  }
  return weights;
}

/** For hazards. Each arm has a new one after each of its `steps`, which are intervals. */
export function weighHazards(
  exits: Exits,
  grid: Grid,
  arms: readonly Uint8Array[],
  steps: readonly (readonly number[])[],
): Float64Array {
  const weights = new Float64Array(exits.times.length).fill(1);
  arms.forEach((marks, arm) => {
    const { rows, atRisk } = redistribute(exits, marks);
    let [step, remaining] = [-1, 0];
    rows.forEach((row, i) => {
      if (!exits.failed[row]) return;
      const own = countUpTo(steps[arm], grid.last[row] - 1);
      if (own > step) [step, remaining] = [own, countOf(atRiskIn(grid, marks, grid.last[row]))];
      remaining -= weights[row] = remaining / atRisk[i];
    });
  });
  return weights;
}

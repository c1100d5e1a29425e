import { allRows, col, type Formula, regression, RieszError, when } from '@riesz/core';
import { countBelow } from '@riesz/core/columns';
import { formulaValues } from '@riesz/core/model';
import type { Columns } from './columns';
import type { FollowUp } from './follow-up';
import type { Worlds } from './worlds';

const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** Each unit's exit on the scale of the pooled cumulative hazard, which stops at the horizon. */
function accumulateHazard({ exits, failed }: FollowUp, horizon: number): Float64Array {
  const rows = allRows(exits.length)
    .filter((row) => exits[row] >= 0 && failed[row] >= 0)
    .sort((a, b) => exits[a] - exits[b] || failed[b] - failed[a]);
  const byExit = new Map<number, number>();
  let total = 0;
  rows.forEach((row, i) => {
    if (exits[row] <= horizon) total += failed[row] / (rows.length - i);
    byExit.set(exits[row], total);
  });
  return exits.map((exit, row) => (failed[row] >= 0 ? (byExit.get(exit) ?? NaN) : NaN));
}

/**
 * Cuts follow-up where units are censored while events are still to come. If those places are too
 * many, evenly spaced ones are kept, and a unit between two goes to either, in proportion to its
 * nearness. The error is then of the order of a step squared, and falls as fast as the noise does.
 */
function cutFollowUp(
  followUp: FollowUp,
  horizon: number,
  units: number,
): { cuts: number; lost: Float64Array; passed: Float64Array } {
  const hazards = accumulateHazard(followUp, horizon);
  const end = hazards.reduce((most, own) => (own > most ? own : most), 0);
  const lost = hazards.map((own, row) => Number(own < end && followUp.failed[row] === 0));
  const places = [...new Set(hazards.filter((_, row) => lost[row]).sort())];
  const most = Math.max(8, Math.ceil(units ** 0.25));
  const [first, last] = [places[0], places[places.length - 1]];
  const spaced = Array.from({ length: most }, (_, k) => first + (k * (last - first)) / (most - 1));
  const cuts =
    places.length <= most
      ? places
      : [...new Set(spaced.map((at) => places[countBelow(places, at)] ?? last))];
  const passed = hazards.map((own, row) => {
    const k = countBelow(cuts, own);
    if (!lost[row] || k === 0) return k;
    return (own - cuts[k - 1]) / (cuts[k] - cuts[k - 1]) > (row * GOLDEN) % 1 ? k : k - 1;
  });
  return { cuts: cuts.length, lost, passed };
}

function checkFollowed(followUp: FollowUp, by: number, worlds: Worlds, columns: Columns): void {
  for (const { name, among } of [worlds.treated, worlds.control]) {
    const longest = [...columns.rowsWhere(among)].reduce(
      (most, row) => Math.max(most, followUp.exits[row] || 0),
      0,
    );
    if (longest >= by - followUp.resolution) continue;
    throw new RieszError(
      'nobody-at-risk',
      `The risk by time ${by} is unknown, since no ${among ? `${name} ` : ''}unit is followed past ${longest}. Give earlier "times".`,
    );
  }
}

/**
 * A formula whose mean, given the inputs, is the risk of the event by a time. A unit's outcome stands
 * where it is known. Where the unit is censored first, the prediction from like units that go on does.
 */
export function riskBy(
  by: number,
  followUp: FollowUp,
  given: readonly string[],
  worlds: Worlds,
  columns: Columns,
): { outcome: Formula; observed: Formula } {
  const { time, event, competing, resolution } = followUp;
  checkFollowed(followUp, by, worlds, columns);
  const observed = event.times(competing.not()).times(time.le(by + resolution));
  if (!formulaValues(observed, columns.source).includes(1)) {
    throw new RieszError(
      'no-events',
      `No unit has the event by time ${by}, so there is no risk to estimate. Give later "times", or check how "event" is coded.`,
    );
  }
  const grid = cutFollowUp(followUp, by + resolution, columns.countUnits());
  const lost = col(columns.add(`censored by ${by}`, { values: grid.lost }));
  const passed = col(columns.add(`cuts passed by ${by}`, { values: grid.passed }));
  let standIn: Formula | undefined;
  const complete = (): Formula => (standIn ? when(lost, standIn, observed) : observed);
  for (let k = grid.cuts - 1; k >= 0; k--) {
    const name = `risk by ${by}, after cut ${k + 1}`;
    const own = worlds.observe(regression(complete(), { given, among: passed.gt(k), name }));
    standIn = standIn ? when(passed.eq(k), own, standIn) : own;
  }
  return { outcome: complete(), observed };
}

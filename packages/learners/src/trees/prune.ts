import { allRows, deriveSeed, positionsWhere, unitDraw } from '@riesz/core';
import { gatherRows } from '@riesz/core/columns';
import { drawn } from '../problem/units';
import type { Task } from './correction';
import { type Member, valueAt } from './leaves';
import { findLeaf } from './tree';

/** The trees of a forest, each of which saw about `share` of the units. */
export interface Forest {
  readonly members: readonly Member[];
  readonly share: number;
}

/** So many units rank leaf sizes well enough. */
const VALIDATION_UNITS = 20_000;
/**
 * Leaves are this much smaller than those that predict best. What the two fits smooth away
 * multiplies into bias, while their noise averages out, though a representer's widens the interval.
 */
const UNDERSMOOTHING = { regression: 2.5, representer: 1.6 };

/** For each node, the deepest one on the path to it that has at least `least` units. */
function standIns({ nodes, sizes }: Member, least: number): Int32Array {
  const standIn = new Int32Array(sizes.length);
  for (let node = 0; node < sizes.length; node++) {
    const left = nodes[3 * node];
    for (let child = left; left > 0 && child <= left + 1; child++) {
      standIn[child] = sizes[child] >= least * (1 - 1e-9) ? child : standIn[node];
    }
  }
  return standIn;
}

/** Gives the nodes with fewer than `least` units the fit of an ancestor, and cuts what is then idle. */
export function prune(member: Member, least: number): void {
  const { nodes, values, slopes, linear } = member;
  const standIn = standIns(member, least);
  for (let node = 0; node < values.length; node++) {
    const from = standIn[node];
    values[node] = values[from];
    for (let k = 0; k < linear.length; k++) {
      slopes[node * linear.length + k] = slopes[from * linear.length + k];
    }
    const left = nodes[3 * node];
    if (left > 0 && standIn[left] === standIn[left + 1]) nodes[3 * node] = 0;
  }
}

/** A leaf size, from the out-of-bag loss of `smallest` and its multiples by powers of 2.5. */
export function chooseLeafSize(
  { members, share }: Forest,
  { problem: { units, role }, sample: { codes, grid }, objective, scores, size, seed }: Task,
  columns: readonly Float64Array[],
  smallest: number,
): number {
  const candidates = [smallest];
  for (let least = smallest; least < size * share;)
    candidates.push((least = Math.round(2.5 * least)));
  const count = candidates.length;
  const draw = deriveSeed(seed, 'judges');
  const validation =
    size > VALIDATION_UNITS
      ? positionsWhere(units.length, (j) => unitDraw(draw, units[j]) < VALIDATION_UNITS / size)
      : allRows(units.length);
  const sums = new Float64Array(validation.length * count);
  const votes = new Int32Array(validation.length);
  const buffer = new Int32Array(validation.length);
  const validationUnits = gatherRows(units, validation);
  for (const member of members) {
    const tables = candidates.map((least) => standIns(member, least));
    const unseen = drawn(validationUnits, member.seed, share, 1, buffer);
    for (let at = 0; at < unseen.length; at++) {
      const i = unseen[at];
      const point = validation[i];
      const leaf = findLeaf(member.nodes, member.sides, codes, point * grid.width);
      votes[i]++;
      for (let k = 0; k < count; k++) {
        sums[i * count + k] += valueAt(member, tables[k][leaf], columns, point);
      }
    }
  }
  const trial = scores.slice();
  const losses = candidates.map((_, k) => {
    validation.forEach((j, i) => (trial[j] = scores[j] + sums[i * count + k] / (votes[i] || 1)));
    return objective.loss(trial, validation);
  });
  const best = candidates[losses.indexOf(Math.min(...losses))];
  return Math.max(smallest, Math.round(best / UNDERSMOOTHING[role]));
}

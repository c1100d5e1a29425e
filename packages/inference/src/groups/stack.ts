import { RieszError } from '@riesz/core';
import { lookUp } from '@riesz/core/engine';
import { addCarried } from '../infer/carried';
import type { Analysis } from '../infer/infer';
import { type Joint, pooled } from '../infer/joint';
import type { Readings } from '../infer/readings';
import { spreadOverPieces } from '../prepare/frequency';
import { clusteredCovariance } from '../score/covariance';
import { combineInfluence } from '../score/score';
import type { Group } from './groups';

export const nameIn = ({ tag }: Pick<Group, 'tag'>, name: string): string => `${name}[${tag}]`;

/** The readings of the overall estimates and of every group's. */
export const stackReadings = (overall: Analysis, groups: readonly Group[]): Readings =>
  new Map([
    ...overall.readings,
    ...groups.flatMap((group) =>
      [...group.study.readings].map(([name, reading]) => [nameIn(group, name), reading] as const),
    ),
  ]);

/** Moves values on a group's rows to those rows' places in the overall sample. */
export function aligner(
  overall: Analysis,
  { tag, study }: Group,
): (values: Float64Array) => Float64Array {
  const [whole, own] = [overall.sample.frame.origin(), study.sample.frame.origin()];
  const places = new Int32Array(whole.reduce((a, b) => Math.max(a, b)) + 1);
  whole.forEach((origin, row) => (places[origin] = row + 1));
  const rows = own.map((origin) => (places[origin] ?? 0) - 1);
  const stray = rows.indexOf(-1);
  if (stray >= 0) {
    throw new RieszError(
      'invalid-groups',
      `The group ${tag} uses ${study.sample.frame.describeRow(stray)}, which the overall study does not, so their estimates cannot be compared. Group by a column that is fixed for each unit, or run each group with "where".`,
    );
  }
  return (values) => {
    const aligned = new Float64Array(whole.length);
    for (let i = 0; i < rows.length; i++) aligned[rows[i]] += values[i];
    return spreadOverPieces(overall.sample, aligned);
  };
}

/** One repeat's reported estimates, to first order about the pooled ones, with their influence. */
function linearised(
  { sample, base, functionals, repeats }: Analysis,
  repeat: number,
): { estimate: number; influence: Float64Array }[] {
  const { solution } = repeats[repeat];
  return sample.graph.estimates.map((name) => {
    const { estimate, gradient } = lookUp(functionals, name);
    return {
      estimate: gradient.reduce(
        (total, slope, k) => total + slope * (solution.estimates[k].estimate - base.estimates[k]),
        estimate,
      ),
      influence: combineInfluence(solution, gradient),
    };
  });
}

/**
 * The overall estimates and every group's as one joint. Each keeps the variance and the degrees of
 * freedom that it has alone; the correlations come from influence values on the same rows.
 */
export function stacked(overall: Analysis, groups: readonly Group[]): Joint {
  const first = overall.reported;
  if (groups.length === 0) return first;
  const joints = [first, ...groups.map(({ study }) => study.reported)];
  const names = [
    ...first.names,
    ...groups.flatMap((group) =>
      group.study.sample.graph.estimates.map((name) => nameIn(group, name)),
    ),
  ];
  const aligners = groups.map((group) => aligner(overall, group));
  const { covariance: fromRows } = pooled(
    overall.repeats.map((_, repeat) => {
      const all = [
        ...linearised(overall, repeat),
        ...groups.flatMap(({ study }, g) =>
          linearised(study, repeat).map((own) => ({
            ...own,
            influence: aligners[g](own.influence),
          })),
        ),
      ];
      return {
        names,
        estimates: all.map(({ estimate }) => estimate),
        covariance: clusteredCovariance(
          all.map(({ influence }) => influence),
          overall.clusters,
        ),
      };
    }),
  );
  const carried = [overall, ...groups.map(({ study }) => study)].flatMap(
    (own) => own.carried ?? [],
  );
  const covariance = addCarried(fromRows, carried);
  const variances = joints.flatMap((joint) => joint.covariance.map((row, j) => row[j]));
  const scales = variances.map((variance, j) =>
    covariance[j][j] > 0 ? Math.sqrt(Math.max(0, variance) / covariance[j][j]) : 0,
  );
  return {
    names,
    estimates: joints.flatMap(({ estimates }) => estimates),
    covariance: covariance.map((row, j) =>
      row.map((value, k) => (j === k ? variances[j] : value * (scales[j] * scales[k]))),
    ),
    adjustedSe: joints.flatMap(({ adjustedSe = [] }) => adjustedSe),
    degrees: joints.flatMap(({ degrees = [] }) => degrees),
    inversions: joints.flatMap((joint) => joint.names.map((_, j) => joint.inversions?.[j])),
  };
}

import { col, dot, gather, positionsWhere, sum } from '@riesz/core';
import { product } from '@riesz/core/columns';
import { quadraticForm } from '@riesz/core/matrix';
import { type Assignment, formulaValues } from '@riesz/core/model';
import { chiSquaredP } from '@riesz/core/probability';
import { perUnit } from '../prepare/frequency';
import type { Study } from '../prepare/prepare';
import { clusterTotals } from '../score/covariance';
import type { Test } from './format';
import { hotelling } from './wald';

/** The arms' sizes, against those that their known chances would give. */
export interface ArmSizes {
  readonly arms: readonly { arm: string; share: number; expected: number }[];
  /** Whether the shares are of clusters, which were assigned whole. */
  readonly ofClusters: boolean;
  readonly test: Test;
}

/** For each arm and each unit that was assigned: whether it has that arm, and its chance. */
interface Draws {
  readonly members: readonly Float64Array[];
  readonly chances: readonly Float64Array[];
  readonly weights: Float64Array;
  readonly counts?: Float64Array;
}

const excessOf = ({ members, chances, weights }: Draws): Float64Array[] =>
  members.map((own, a) => own.map((member, i) => weights[i] * (member - chances[a][i])));

/** Pearson's statistic, for units that may each have a chance and a weight of their own. */
function pearson(draws: Draws): number {
  const { chances, weights } = draws;
  const spread = chances.map((own) => product(product(weights, perUnit(draws, weights)), own));
  const covariance = spread.map((own, a) =>
    chances.map((other, b) => (a === b ? sum(own) : 0) - dot(own, other)),
  );
  const rest = covariance.slice(1).map((row) => row.slice(1));
  return quadraticForm(rest, excessOf(draws).slice(1).map(sum))[0];
}

/** Wald's test from the clusters' totals, for rows that may have been assigned in smaller groups. */
function testByCluster(draws: Draws, [way]: Study['clusters']): Omit<Test, 'name' | 'hypothesis'> {
  const totals = excessOf(draws)
    .slice(1)
    .map((own) => clusterTotals(own, way));
  const [sums, { count }] = [totals.map(sum), way];
  const covariance = totals.map((own, a) =>
    totals.map(
      (other, b) => ((dot(own, other) - (sums[a] * sums[b]) / count) * count) / (count - 1),
    ),
  );
  const [statistic] = quadraticForm(covariance, sums);
  return { statistic, degrees: sums.length, ...hotelling(statistic, sums.length, count - 1) };
}

function listDraws({ sample }: Study, { treatment, arms }: Assignment): Draws {
  const { frame, counts, weights = new Float64Array(frame.length).fill(1) } = sample;
  return {
    members: arms.map(({ arm }) => formulaValues(col(treatment).eq(arm), frame)),
    chances: arms.map(({ chance }) => formulaValues(chance, frame)),
    weights,
    counts,
  };
}

/** The test for a sample ratio mismatch, if the model knows the chance of each arm. */
export function checkArmSizes(study: Study): ArmSizes | undefined {
  const { prepared, sample, clusters } = study;
  const { assignment } = prepared;
  if (!assignment) return undefined;
  const [rows, { units }] = [listDraws(study, assignment), sample];
  const firsts = positionsWhere(units.length, (row) => units[row] !== units[row - 1]);
  const ofClusters =
    firsts.length < units.length &&
    rows.members.every((own) => own.every((member, row) => member === own[firsts[units[row]]]));
  const atFirsts = (all: readonly Float64Array[]): Float64Array[] =>
    all.map((own) => gather(own, firsts));
  const sizes = ofClusters
    ? clusterTotals(rows.counts ?? rows.weights.map(() => 1), clusters[0])
    : [];
  const draws = ofClusters
    ? {
        members: atFirsts(rows.members),
        chances: atFirsts(rows.chances),
        weights: clusterTotals(rows.weights, clusters[0]).map((total, g) => total / sizes[g]),
      }
    : rows;
  const [statistic, degrees] = [pearson(draws), assignment.arms.length - 1];
  const plain = { statistic, degrees, p: chiSquaredP(statistic, degrees) };
  const robust = firsts.length < units.length && !ofClusters && testByCluster(draws, clusters);
  const shareOf = (values: Float64Array): number => dot(draws.weights, values) / sum(draws.weights);
  return {
    arms: assignment.arms.map(({ arm }, a) => ({
      arm: String(arm),
      share: shareOf(draws.members[a]),
      expected: shareOf(draws.chances[a]),
    })),
    ofClusters,
    test: {
      name: 'sample ratio',
      hypothesis: "the arms' sizes match the propensity",
      ...(robust && robust.p > plain.p ? robust : plain),
    },
  };
}

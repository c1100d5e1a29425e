import { fisherP } from '@riesz/core/probability';
import { total } from '../algebra/matrices';
import type { Test } from '../infer/format';
import type { Joint } from '../infer/joint';
import type { Readings } from '../infer/readings';
import { standardDeviation } from '../infer/splits';

export const average = (values: readonly number[]): number => total(values) / values.length;

/** Pooled estimates, with the share of each one's variance that lies between the sets. */
export type Combined = Joint & { readonly lost: readonly number[] };

/** A joint with some estimates moved by a function, given its values and slopes there. */
const transform = <Own extends Joint>(joint: Own, estimates: number[], slopes: number[]): Own => ({
  ...joint,
  estimates,
  covariance: joint.covariance.map((row, j) =>
    row.map((value, k) => value * (slopes[j] * slopes[k])),
  ),
  adjustedSe: joint.adjustedSe?.map((se, j) => se * slopes[j]),
});

/** Barnard and Rubin's degrees of freedom, where `lost` is the share of the variance between the m sets. */
function barnardRubin(m: number, lost: number, complete: number): number {
  const observed = ((complete + 1) / (complete + 3)) * complete * (1 - lost);
  return Math.max(1, 1 / (lost ** 2 / (m - 1) + 1 / observed));
}

function combineSets(sets: readonly Joint[]): Combined {
  const [{ names }, m] = [sets[0], sets.length];
  const mean = (read: (set: Joint) => number): number => average(sets.map(read));
  const estimates = names.map((_, j) => mean((set) => set.estimates[j]));
  const between = (j: number, k: number): number =>
    ((m + 1) / (m - 1)) *
    mean((set) => (set.estimates[j] - estimates[j]) * (set.estimates[k] - estimates[k]));
  const variances = names.map(
    (_, j) =>
      mean(({ adjustedSe, covariance }) => (adjustedSe ? adjustedSe[j] ** 2 : covariance[j][j])) +
      between(j, j),
  );
  const lost = variances.map((variance, j) => between(j, j) / variance || 0);
  return {
    names,
    lost,
    estimates,
    covariance: names.map((_, j) =>
      names.map((_other, k) => mean((set) => set.covariance[j][k]) + between(j, k)),
    ),
    adjustedSe: variances.map(Math.sqrt),
    degrees: lost.map((share, j) =>
      barnardRubin(
        m,
        share,
        mean(({ degrees = [] }) => degrees[j]),
      ),
    ),
  };
}

/**
 * Rubin's rules for the same estimates from m completed data sets: their mean, with the mean covariance
 * plus 1 + 1/m times that between the sets. Ratios are pooled as logarithms.
 */
export function rubin(sets: readonly Joint[], readings: Readings = new Map()): Combined {
  const isRatio = sets[0].names.map((name) => readings.get(name)?.scale === 'ratio');
  const move = <Own extends Joint>(
    joint: Own,
    value: (x: number) => number,
    slope: (x: number) => number,
  ): Own =>
    transform(
      joint,
      joint.estimates.map((x, j) => (isRatio[j] ? value(x) : x)),
      joint.estimates.map((x, j) => (isRatio[j] ? slope(x) : 1)),
    );
  return move(
    combineSets(sets.map((set) => move(set, Math.log, (x) => 1 / x))),
    Math.exp,
    Math.exp,
  );
}

/** Li, Meng, Raghunathan and Rubin's D₂, for a test of which only the statistics are known. */
export function combineTests(tests: readonly Test[]): Test {
  const [{ name, hypothesis, degrees }, m] = [tests[0], tests.length];
  const untestable = tests.find(({ denominator }) => denominator === 0);
  if (untestable || tests.every(({ p }) => p === tests[0].p)) return untestable ?? tests[0];
  const squares = tests.map(({ statistic, f }) => (f === undefined ? statistic : f * degrees));
  const increase = (1 + 1 / m) * standardDeviation(squares.map(Math.sqrt)) ** 2;
  const f =
    Math.max(0, average(squares) / degrees - ((m + 1) / (m - 1)) * increase) / (1 + increase);
  const denominator = Math.min(
    degrees ** (-3 / m) * (m - 1) * (1 + 1 / increase) ** 2,
    ...tests.flatMap((own) => own.denominator ?? []),
  );
  return {
    name,
    hypothesis,
    statistic: f * degrees,
    degrees,
    p: fisherP(f, degrees, denominator),
    f,
    denominator,
  };
}

import { quadraticForm } from '@riesz/core/matrix';
import { listed } from '@riesz/core/messages';
import { chiSquaredP, fisherP } from '@riesz/core/probability';
import { total } from '../algebra/matrices';
import { poolDegrees } from './degrees';
import type { Test } from './format';
import { adjustedCovariance, type Joint } from './joint';

/** Hotelling's T², for a covariance that has `degrees` degrees of freedom: exact for normal clusters. */
export function hotelling(
  statistic: number,
  restrictions: number,
  degrees: number,
): Pick<Test, 'p' | 'f' | 'denominator'> {
  const denominator = degrees - restrictions + 1;
  if (denominator < 1 - 1e-9) return { p: 1, denominator: 0 };
  const f = (statistic * denominator) / (degrees * restrictions);
  return { p: fisherP(f, restrictions, denominator), f, denominator };
}

/** Tests that all of a joint's estimates are zero. `known` is their covariance's degrees of freedom. */
export function waldTest(name: string, hypothesis: string, joint: Joint, known?: number): Test {
  const { estimates } = joint;
  const adjusted = adjustedCovariance(joint);
  const [statistic] = quadraticForm(joint.covariance, estimates);
  // One estimate that has a test of its own keeps that test.
  const inversion = estimates.length === 1 ? joint.inversions?.[0] : undefined;
  const [corrected, degrees] = inversion
    ? [inversion.statistic ** 2, 1]
    : quadraticForm(adjusted, estimates);
  const test = { name, hypothesis, statistic, degrees };
  if (degrees === 0) return { ...test, p: Number(estimates.every((value) => value === 0)) };
  if (!joint.degrees) return { ...test, p: chiSquaredP(corrected, degrees) };
  const uncertain = adjusted.map((row, j) => Number(row[j] > 0));
  const weights = uncertain.map((flag) => (flag * degrees) / total(uncertain));
  const pooled = known ?? poolDegrees(adjusted, joint.degrees, weights);
  return { ...test, ...hotelling(corrected, degrees, pooled) };
}

export const allZero = (names: readonly string[]): string =>
  `${listed(names, 4)} ${names.length > 1 ? 'are all' : 'is'} zero`;

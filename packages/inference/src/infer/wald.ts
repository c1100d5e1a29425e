import { listed } from '@riesz/core/messages';
import { chiSquaredP, fisherP } from '@riesz/core/probability';
import { cholesky, whiten } from '../algebra/cholesky';
import type { Test } from './format';
import type { Joint } from './joint';

/** Hotelling's T², for a covariance that has `degrees` degrees of freedom: exact for normal clusters. */
function hotellingP(statistic: number, restrictions: number, degrees: number): number {
  const left = degrees - restrictions + 1;
  return left < 1 ? 1 : fisherP((statistic * left) / (degrees * restrictions), restrictions, left);
}

/** Tests that all of a joint's estimates are zero. One that the others imply adds no degree of freedom. */
export function waldTest(name: string, hypothesis: string, joint: Joint): Test {
  const scores = whiten(cholesky(joint.covariance), joint.estimates);
  const statistic = scores.reduce((total, score) => total + score ** 2, 0);
  const degrees = scores.length;
  if (degrees === 0)
    return {
      name,
      hypothesis,
      statistic,
      degrees,
      p: Number(joint.estimates.every((value) => value === 0)),
    };
  const p = joint.degrees
    ? hotellingP(statistic, degrees, Math.min(...joint.degrees))
    : chiSquaredP(statistic, degrees);
  return { name, hypothesis, statistic, degrees, p };
}

export const allZero = (names: readonly string[]): string =>
  `${listed(names, 4)} ${names.length > 1 ? 'are all' : 'is'} zero`;

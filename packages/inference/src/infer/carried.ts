import { dot, RieszError, sum } from '@riesz/core';
import { product } from '@riesz/core/columns';
import { rowsOf, sharesOf } from '@riesz/regression';
import type { Study } from '../prepare/prepare';
import { combine } from '../score/terms';
import type { Pooled } from './adjust';
import type { Joint } from './joint';
import { combineRepresenters, slopesByName } from './slopes';

// A regression's target may have been estimated from other data, as a saved surrogate index was. Each
// estimate is a weighted total of that target, and so carries its error, which no row here knows of.

/** Refuses what would leave a carried error out of its intervals. */
export function checkCarried({ prepared, settings }: Study): void {
  const { method, heterogeneity, projection, sensitivity } = settings;
  const asked = { heterogeneity, projection, sensitivity, 'method: plugin': method === 'plugin' };
  const [key] = Object.entries(asked).find(([, value]) => value) ?? [];
  if (!prepared.carried || key === undefined) return;
  throw new RieszError(
    'invalid-option',
    `"${key}" cannot count the error of a saved index. Leave it out and compare groups with "by", or run the study on both samples.`,
  );
}

/** Each reported estimate's carried error, as loadings on independent standard normals. */
export function findCarried(analysis: Pooled): Float64Array[] | undefined {
  const { prepared, sample, repeats } = analysis;
  const { carried } = prepared;
  const stage = sample.graph.stages.find(({ name }) => name === carried?.regression);
  if (!carried || !stage) return undefined;
  const shares = sharesOf(sample, stage);
  return sample.graph.estimates.map((name) => {
    const slopes = slopesByName(analysis, name);
    const each = repeats.map(
      ({ heldOut }) => combineRepresenters(heldOut, slopes, stage.name) ?? shares.map(() => 0),
    );
    const weights = product(
      shares,
      combine(
        each.map(() => 1 / each.length),
        each,
      ),
    );
    // The estimates compare arms, so the target's level is no part of them.
    const contrast = combine([1, -sum(weights)], [weights, shares]);
    return carried.loadings(sample.frame, rowsOf(sample, stage), contrast);
  });
}

/** A covariance with that of the carried errors added. */
export const addCarried = (
  covariance: Joint['covariance'],
  loadings: readonly Float64Array[] = [],
): Joint['covariance'] =>
  loadings.length === 0
    ? covariance
    : covariance.map((row, j) => row.map((value, k) => value + dot(loadings[j], loadings[k])));

/** Estimates with their carried error, and Welch's degrees of freedom for the two parts. */
export function withCarried(
  joint: Joint,
  { carried }: Study['prepared'],
  loadings?: readonly Float64Array[],
): Joint {
  const { adjustedSe, degrees } = joint;
  if (!carried || !loadings || !adjustedSe || !degrees) return joint;
  const parts = loadings.map((own, j) => [adjustedSe[j] ** 2, carried.inflation * dot(own, own)]);
  return {
    ...joint,
    covariance: addCarried(joint.covariance, loadings),
    adjustedSe: parts.map(([own, added]) => Math.sqrt(own + added)),
    degrees: parts.map(([own, added], j) =>
      added > 0
        ? (own + added) ** 2 / (own ** 2 / degrees[j] + added ** 2 / carried.degrees)
        : degrees[j],
    ),
  };
}

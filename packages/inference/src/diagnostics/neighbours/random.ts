import { dot, sum } from '@riesz/core';
import { criticalValue } from '@riesz/core/probability';
import { coordinatesOf } from './coordinates';
import { type Cloud, createSmoother } from './smoother';

/** How often each of the two tests takes a treatment that is random for one that is not. */
const FALSE_ALARMS = 0.03;

/** The z statistic of a sum of products, for a centred first factor that is unrelated to the second. */
const scoreOf = (centred: Float64Array, other: Float64Array): number =>
  dot(centred, other) / Math.sqrt((dot(centred, centred) * dot(other, other)) / other.length);

/**
 * Whether the inputs say nothing of who is treated or observed, by a line in any of them or by
 * neighbours. Then nothing that any outcome's regression misses can bias it. The rows weigh alike.
 */
export function looksRandom(cloud: Omit<Cloud, 'target' | 'residuals'>): boolean {
  const { inputs, treatments, weights, units } = cloud;
  const { length } = units;
  const causes = [
    ...treatments.flatMap(({ values, levels }) =>
      levels ? levels.map((_, code) => values.map((own) => +(own === code))) : [values],
    ),
    weights,
  ]
    .filter((values) => values.some((own) => own !== values[0]))
    .map((values) => {
      const mean = sum(values) / length;
      return values.map((own) => own - mean);
    });
  const lines = inputs.flatMap(coordinatesOf).map(({ values }) => values);
  const everyone = { inputs, treatments: [], units, weights: new Float64Array(length).fill(1) };
  const size = FALSE_ALARMS / causes.length;
  const isRandom = (cause: Float64Array): boolean => {
    const most = criticalValue(1 - size / lines.length);
    if (lines.some((line) => Math.abs(scoreOf(cause, line)) > most)) return false;
    const smoother = createSmoother({ ...everyone, target: cause, residuals: cause });
    // Each pair of neighbours counts twice in this sum.
    return !smoother || scoreOf(cause, smoother.apply(cause)) < Math.SQRT2 * criticalValue(1 - 2 * size);
  };
  return causes.length > 0 && causes.every(isRandom);
}

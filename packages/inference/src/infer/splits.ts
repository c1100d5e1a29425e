import { lookUp } from '@riesz/core/engine';
import type { Analysis } from './infer';
import { deriveFunctionals } from './joint';

export function standardDeviation(values: readonly number[]): number {
  const mean = values.reduce((total, value) => total + value, 0) / values.length;
  return Math.sqrt(
    values.reduce((total, value) => total + (value - mean) ** 2, 0) / (values.length - 1),
  );
}

/** With repeats, how far each estimate moves from one random split to another. */
export function summariseSplits({
  sample: { graph },
  base,
  repeats,
}: Analysis): { name: string; sd: number; least: number; most: number }[] | undefined {
  if (repeats.length < 2) return undefined;
  const splits = repeats.map(({ solution }) =>
    deriveFunctionals(
      { names: base.names, estimates: solution.estimates.map(({ estimate }) => estimate) },
      graph.derived,
    ),
  );
  return graph.estimates.map((name) => {
    const values = splits.map((split) => lookUp(split, name).estimate);
    return {
      name,
      sd: standardDeviation(values),
      least: Math.min(...values),
      most: Math.max(...values),
    };
  });
}

import type { Fit } from '@riesz/core';
import { evaluate, type Graph, mentioned, type Root, type Stage } from '@riesz/core/engine';
import { pointsOf, rowsOf, type Sample } from '@riesz/regression';
import { combine } from '../score/score';

/** The means and regressions whose formulas use a regression. */
export const consumersOf = ({ roots, stages }: Graph, { name }: Stage): (Root | Stage)[] =>
  [...roots, ...stages].filter(({ of }) => mentioned(of, 'call').includes(name));

/** For each consumer, the part of its linear formula that is due to a regression, with `fit` in its place. */
export function imagesOf(sample: Sample, stage: Stage, fit: Fit): Float64Array[] {
  return consumersOf(sample.graph, stage).map((consumer) => {
    const [withFit, without] = [stage.name, undefined].map((wanted) =>
      evaluate(consumer.of, rowsOf(sample, consumer), {
        frame: sample.frame,
        predict: ({ regression, rows, set }) =>
          regression === wanted
            ? fit.predict(pointsOf(sample, stage, stage.given, rows, set))
            : new Float64Array(rows.length),
      }),
    );
    return combine([1, -1], [withFit, without]);
  });
}

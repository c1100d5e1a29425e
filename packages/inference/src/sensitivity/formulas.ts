import { type Fit, rules } from '@riesz/core';
import { lookUp, evaluate, type Graph, mentioned, type Root, type Stage } from '@riesz/core/engine';
import { pointsOf, rowsOf, type Sample } from '@riesz/regression';
import type { Extension } from '../plan/extension';
import { combine } from '../score/terms';

/** The means and regressions whose formulas use a regression. */
export const findConsumers = ({ roots, stages }: Graph, { name }: Stage): (Root | Stage)[] =>
  [...roots, ...stages].filter(({ of }) => mentioned(of, 'call').includes(name));

/** For each consumer, the part of its linear formula that is due to a regression, with `fit` in its place. */
function applyFormulas(sample: Sample, stage: Stage, fit: Fit): Float64Array[] {
  return findConsumers(sample.graph, stage).map((consumer) => {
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

/** Applies each formula to the representers in place of the regressions: m(a), by regression. */
export const appliedFormulas: Extension<true, Map<string, Float64Array[]>> = {
  name: 'sensitivity',
  rule: rules.flag,
  request: ({ settings }) => (settings.sensitivity ? true : undefined),
  open: (_, { sample }) => ({
    observe: ({ regressions, representers, balanced }) =>
      new Map(
        [...(balanced ? [] : representers)].map(([name, fit]) => [
          name,
          applyFormulas(sample, lookUp(regressions, name).stage, fit),
        ]),
      ),
  }),
};

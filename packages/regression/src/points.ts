import type { Points } from '@riesz/core';
import type { Stage } from '@riesz/core/engine';
import type { Sample } from './sample/sample';
import { treatmentsOf } from './sample/treatments';

/** The inputs of a regression's representer: its instruments, if it has any. */
export const representerInputs = (stage: Stage): readonly string[] =>
  stage.instruments ?? stage.given;

/** Rows as a regression or its representer sees them, with some of the inputs `names` set. */
export function pointsOf(
  sample: Sample,
  stage: Stage,
  names: readonly string[],
  rows: Int32Array,
  set?: ReadonlyMap<string, Float64Array>,
): Points {
  const treatments = treatmentsOf(sample, stage);
  return {
    inputs: names.map((name) => {
      const { values, levels, calendar } = sample.frame.column(name);
      return { values, levels, calendar, name, treatment: treatments.includes(name) };
    }),
    rows,
    replaced: names.map((name) => set?.get(name)),
  };
}

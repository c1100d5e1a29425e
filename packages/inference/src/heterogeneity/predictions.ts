import { type Data, toFrame } from '@riesz/core';
import type { Range } from '../infer/format';
import { clamp } from '../infer/ranges';
import type { SavedEffects } from '../prediction/format';
import { pointsAt, saveInputs } from '../prediction/inputs';
import { completeRows, readComplete } from '../prediction/new-rows';
import { predictRows } from '../prediction/predict';
import { createWriter, simplify } from '../prediction/write';
import type { Study } from '../prepare/prepare';
import type { Task } from './effects';
import type { Predictor } from './learn';

/** A learned effect on rows that the study did not have. */
export interface Predictions {
  predict(data: Data): Float64Array;
  save(): SavedEffects;
}

export function createPredictions(
  study: Study,
  { target, modifiers, methods }: Task,
  predictor: Predictor,
  range: Range,
): Predictions {
  const reader = saveInputs(study, modifiers);
  const [least, most] = range.map((end) => (Number.isFinite(end) ? end : undefined));
  const about = {
    estimate: target.name,
    learner: methods.plugIn.learner.name,
    n: target.rows.length,
  };
  let saved: SavedEffects | undefined;

  function save(): SavedEffects {
    const { steps, add } = createWriter(modifiers.length);
    return { ...about, least, most, ...reader, steps, products: simplify(predictor.write(add)) };
  }

  function predictByFit(data: Data): Float64Array {
    const frame = completeRows(reader, toFrame(data));
    const replaced = readComplete(reader, frame);
    if (frame.length === 0) return new Float64Array(0);
    const anchors = new Int32Array(frame.length).fill(target.rows[0]);
    const values = predictor.predict({ ...pointsAt(modifiers, anchors), replaced });
    return values.map((value) => clamp(value, range));
  }

  return {
    // A fit may work in single precision, so it predicts through its saved form where it has one.
    predict: (data) =>
      predictor.isSavable ? predictRows((saved ??= save()), toFrame(data)) : predictByFit(data),
    save: () => (saved ??= save()),
  };
}

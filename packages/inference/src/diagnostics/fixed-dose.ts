import type { Warning } from '@riesz/core';
import { parts, termTitle } from '@riesz/core/engine';
import { isDiscrete } from '@riesz/core/model';
import type { Analysis } from '../infer/infer';

/** A value that this share of the rows take is a treatment cell, as a dose of zero often is. */
const LEAST_SHARE = 0.02;

/** Warns when a formula sets a continuous input to a constant, which has no representer. */
export function fixedDoseWarnings({ sample: { graph, frame } }: Analysis): Warning[] {
  // Instrumented and known regressions are read at a point by assumption.
  const learned = graph.stages.filter(({ instruments, known }) => !instruments && !known);
  for (const term of [...graph.roots, ...graph.stages]) {
    const settings = parts(term.of).flatMap((part) =>
      part.kind === 'call' && learned.some(({ name }) => name === part.regression) ? part.set : [],
    );
    for (const { column, value } of settings) {
      if (value.kind !== 'number' || isDiscrete(frame, column)) continue;
      const taken = frame.column(column).values.filter((own) => own === value.value).length;
      if (taken >= LEAST_SHARE * frame.length) continue;
      const message = `The formula of ${termTitle(term)} sets "${column}", which is continuous, to exactly ${value.value}. Almost no row has that value, so the estimate rests on the form of the learner, and its interval may be too short. For the mean outcome at a dose use the curve model, which smooths over the doses near it.`;
      return [{ code: 'fixed-dose', message }];
    }
  }
  return [];
}

import { type Fit, rules, type Warning } from '@riesz/core';
import { counted } from '@riesz/core/messages';
import type { Analysis } from '../infer/infer';
import type { Extension } from '../plan/extension';
import type { Diagnosis } from './regressions';

/** Caps every representer's values at ±`trim`. */
export const trimming: Extension<number> = {
  name: 'trimming',
  rule: rules.positive,
  request: ({ settings }) => settings.trim,
  open(trim) {
    const cap = (fit: Fit): Fit => ({
      summary: fit.summary,
      predict: (points) =>
        fit.predict(points).map((value) => Math.max(-trim, Math.min(trim, value))),
    });
    return {
      adjust: (fits) => ({
        ...fits,
        representers: new Map([...fits.representers].map(([name, fit]) => [name, cap(fit)])),
      }),
    };
  },
};

export function trimWarnings(
  { settings: { trim } }: Analysis,
  diagnoses: readonly Diagnosis[],
): Warning[] {
  const count = diagnoses
    .flatMap(({ report }) => report.representers)
    .reduce((total, { weights }) => total + (weights.trimmed ?? 0), 0);
  if (count === 0) return [];
  return [
    {
      code: 'trimmed-weights',
      message: `${counted(count, 'weight was', 'weights were')} capped at ±${trim}. Where the cap binds, the estimate leans on the regressions, and its interval leaves out their bias. Compare it with a run without "trim".`,
    },
  ];
}

import type { Warning } from '@riesz/core';
import { counted, listed } from '@riesz/core/messages';
import type { Analysis } from '../infer/infer';
import { biasWarnings } from './bias';
import { clusterWarnings } from './clusters';
import { copyWarnings } from './copies';
import { determinedWarnings } from './determined';
import { degreeWarnings } from './effective';
import { instrumentWarnings } from './instruments';
import { fixedDoseWarnings } from './fixed-dose';
import type { RegressionReport } from './format';
import { mismatchWarnings } from './mismatch';
import { ratioWarnings } from './ratios';
import { examineStages } from './regressions';
import { cellWarnings, influenceWarnings, overlapWarnings } from './support';
import { tieWarnings } from './ties';
import { trimWarnings } from './trimming';

function stepWarnings({ sample, repeats }: Analysis): Warning[] {
  if (!repeats.some(({ solution }) => solution.oneStep)) return [];
  const message = `The debiased moments have no solution for ${listed([...sample.graph.parameters.keys()])}, so the estimates are one Newton step from the plug-in solution. The debiasing terms are too large for this sample, as when a choice is rare, and the intervals are rough. Use a simpler learner, such as "ols", or more data.`;
  return [{ code: 'one-step', message }];
}

function methodWarnings({ sample, settings }: Analysis): Warning[] {
  if (settings.method !== 'plugin' || sample.graph.stages.length === 0) return [];
  const message =
    'The plug-in interval treats the fitted regressions as known. It is not valid with regularised learners, and too short even without them. Use method "debiased" for inference.';
  return [{ code: 'plugin-interval', message }];
}

function dropWarnings({ dropped }: Analysis, prepared = new Set<unknown>()): Warning[] {
  const own = dropped.filter((entry) => !prepared.has(entry));
  if (own.length === 0) return [];
  const total = own.reduce((count, entry) => count + entry.count, 0);
  const reasons = own.map(({ reason, count }) => `${count} because ${reason}`).join(', ');
  return [
    {
      code: 'dropped-units',
      message: `${counted(total, 'unit')} left out: ${reasons}. The estimates describe the units that remain.`,
    },
  ];
}

/** A study's report on each regression, and its warnings. */
export function diagnose(analysis: Analysis): {
  regressions: RegressionReport[];
  warnings: Warning[];
} {
  const diagnoses = examineStages(analysis);
  const overlapWarned = analysis.warnings.some(({ code }) => code === 'weak-overlap');
  const warnings = [
    ...dropWarnings(analysis, new Set(analysis.prepared.dropped)),
    ...analysis.warnings,
    ...mismatchWarnings(analysis),
    ...methodWarnings(analysis),
    ...stepWarnings(analysis),
    ...clusterWarnings(analysis),
    ...copyWarnings(analysis),
    ...instrumentWarnings(analysis),
    ...fixedDoseWarnings(analysis),
    ...tieWarnings(analysis),
    ...[...determinedWarnings(analysis), ...overlapWarnings(analysis, diagnoses)].slice(
      0,
      overlapWarned ? 0 : 1,
    ),
    ...cellWarnings(analysis, diagnoses),
    ...biasWarnings(analysis),
    ...influenceWarnings(analysis),
    ...trimWarnings(analysis, diagnoses),
    ...ratioWarnings(analysis),
  ];
  warnings.push(...degreeWarnings(analysis, warnings));
  return { regressions: diagnoses.map(({ report }) => report), warnings };
}

import { RieszError } from '@riesz/core';
import { lookUp } from '@riesz/core/engine';
import { counted } from '@riesz/core/messages';
import { dealFolds, stratify } from '../crossfit/folds';
import type { Addition } from '../feature';
import { clamp, findRange } from '../infer/ranges';
import type { Study } from '../prepare/prepare';
import { conclude } from './conclusion';
import { createEffectLearner, FOLDS } from './effects';
import { weighEvidence } from './evidence';
import type { Heterogeneity } from './format';
import { rankColumns } from './importance';
import { scoreTarget } from './instruments';
import { chooseMethods, constantEffect } from './learn';
import { findModifiers } from './modifiers';
import { createPredictions, type Predictions } from './predictions';
import { planRule } from './rule/rule';
import { findTarget, refuse, type Target } from './target';

/** What a result saves of the heterogeneity, and what needs its rows and fits. */
export interface ConditionalEffects extends Predictions {
  readonly saved: Heterogeneity;
  readonly rows: Int32Array;
  /** Each of these rows' effect, from a fit that did not see its score. */
  heldOut(): Float64Array;
}

const LEAST_IN_A_FOLD = 10;

/** Each row's fold. They are the study's own, if it has as many. */
function dealRows({ sample, settings }: Study, target: Target, groups: number): Uint16Array {
  const byUnit = dealFolds(stratify(sample), FOLDS, settings.seed, 0);
  const folds = Uint16Array.from(sample.units, (unit) => byUnit[unit]);
  const sizes = new Array<number>(FOLDS).fill(0);
  for (const row of target.population) sizes[folds[row]]++;
  const needed = Math.max(LEAST_IN_A_FOLD, 2 * groups);
  if (Math.min(...sizes) >= needed) return folds;
  throw new RieszError(
    'too-few-units',
    `Heterogeneity needs ${needed} rows of "${target.name}" in each of ${FOLDS} folds, but one has ${counted(Math.min(...sizes), 'row')}. Use more data or smaller clusters, or compare a few groups with "by".`,
  );
}

export function planHeterogeneity(study: Study): Addition<ConditionalEffects> | undefined {
  const { heterogeneity, method, level, seed } = study.settings;
  if (!heterogeneity) return undefined;
  if (method === 'plugin')
    throw refuse('the plug-in method has no debiased score. Use method "debiased" or "targeted".');
  if (study.sample.counts?.some((count) => count > 1))
    throw refuse(
      'its tests hold out single units, and these frequencies count too many to fit one by one. Use "by" or "projection", or repeat the rows.',
    );
  const options = heterogeneity === true ? {} : heterogeneity;
  const target = findTarget(study, options.estimate);
  const isHarm = study.prepared.harms?.includes(target.name);
  const { groups = 4, prefer = isHarm ? 'lower' : 'higher' } = options;
  const sign = prefer === 'higher' ? 1 : -1;
  const modifiers = findModifiers(study, target, options.columns);
  const methods = chooseMethods(study, target, options.learner);
  const task = { target, modifiers, methods, folds: dealRows(study, target, groups) };
  const learnRule = planRule(study, target, options, sign);

  return {
    refits: 0,
    async report(analysis) {
      for (const { learner } of Object.values(methods)) await learner.ready?.();
      const { training, testing } = scoreTarget(analysis, task);
      const effects = createEffectLearner(study, task, training);
      const range = findRange(analysis.readings.get(target.name));
      const evidence = weighEvidence(analysis, testing, effects.chain(), {
        groups,
        sign,
        range,
        modifiers,
      });
      const found = evidence.calibration.p < 1 - level;
      const predictor = effects.fit();
      const average = clamp(lookUp(analysis.functionals, target.name).estimate, range);
      // Differences that the data cannot tell from noise are not handed out as findings.
      const settle = (values: Float64Array): Float64Array =>
        values.map((value) => (found ? clamp(value, range) : average));
      const findings = {
        estimate: target.name,
        columns: [...new Set(modifiers.map(({ column }) => column))],
        learner: methods.plugIn.learner.name,
        prefer,
        found,
        ...evidence,
        importance: rankColumns(predictor, modifiers, target.population, training.weights, seed),
        rule: learnRule?.(analysis),
      };
      let heldOut: Float64Array | undefined;
      return {
        saved: { ...findings, conclusion: conclude(findings) },
        rows: target.rows,
        heldOut: () =>
          (heldOut ??= settle(found ? effects.crossFit() : new Float64Array(target.rows.length))),
        ...createPredictions(study, task, found ? predictor : constantEffect(average), range),
      };
    },
  };
}

import { param } from '@riesz/core';
import { among, type Joint } from '../infer/joint';
import { readingsOf } from '../infer/readings';
import { bandOnScales } from '../infer/scales';
import { overallNames } from '../result/account';
import type { Score } from '../result/format';
import type { Result } from '../result/result';
import { nameInVariant } from './names';
import type { Fitted } from './stack';

/** The estimates that the model says answer its question. */
function listAnswers(result: Result): string[] {
  const names = overallNames(result).filter((name) => !result.get(name).supplementary);
  const answers = names.filter((name) => result.account?.answers.some(([own]) => own === name));
  return answers.length > 0 ? answers : names;
}

/** An effect as a share of its control's mean, if both arms' means are clearly above zero. */
function findChange(result: Result, levels: readonly string[]): Score['change'] {
  if (!levels.every((name) => result.get(name).lower > 0)) return undefined;
  const [treated, control] = levels.map((name) => param(name));
  const [{ estimate, lower, upper }] = result.derive({ [levels.join('/')]: treated.over(control) });
  return { estimate: estimate - 1, lower: lower - 1, upper: upper - 1 };
}

function listScores(variant: Fitted): Score[] {
  const { outcome = '', specification, result, study } = variant;
  return listAnswers(result).map((of) => {
    const levels = study.prepared.differences?.get(of);
    return {
      name: nameInVariant(variant, of),
      of,
      outcome,
      specification,
      n: result.n,
      control: levels && result.get(levels[1]).estimate,
      change: levels && findChange(result, levels),
    };
  });
}

/** Each outcome's answers. Those of one specification are a family, for which their p-values are adjusted. */
export function scoreOutcomes(variants: readonly Fitted[], joint: Joint): Score[] {
  const [{ level, settings }] = variants.map(({ result }) => result);
  const readings = readingsOf(
    variants.flatMap((variant) =>
      variant.result.estimates.map((own) => ({ ...own, name: nameInVariant(variant, own.name) })),
    ),
  );
  const isTested = (name: string): boolean =>
    !['level', 'probability'].includes(readings.get(name)?.scale ?? '');
  const scores = variants.flatMap(listScores);
  const adjusted = [...new Set(scores.map(({ specification }) => specification))].flatMap((own) => {
    const family = scores.filter(({ specification }) => specification === own);
    const names = family.map(({ name }) => name).filter(isTested);
    return bandOnScales(among(joint, names), level, settings.seed, readings).intervals;
  });
  return scores.map((score) => ({
    ...score,
    adjustedP: adjusted.find(({ name }) => name === score.name)?.p,
  }));
}

import { designNamed } from '@riesz/simulate';
import type { Study } from '@riesz/study';
import { designAt } from './sample';

/** Keys that change how the question is answered, or add to it, and leave the question alone. */
const incidental = new Set([
  ...['$schema', 'version', 'title', 'data', 'threads', 'learner', 'folds', 'repeats', 'seed'],
  ...['method', 'bounds', 'trim', 'level', 'cluster', 'by', 'projection', 'sensitivity'],
  ...['covariates', 'controls', 'laggedOutcome', 'history', 'fitAmong', 'derived', 'estimates'],
]);

/** A study's question as text that does not depend on the order of its keys. */
const questionOf = (study: object): string =>
  JSON.stringify(
    Object.entries(study)
      .filter(([key]) => !incidental.has(key))
      .sort(([a], [b]) => a.localeCompare(b)),
  );

/**
 * The true values behind generated data, by estimate name. A study that asks another question than
 * its design does has none: an estimate may keep its name while its meaning changes.
 */
export function truthOf(study: Study): Record<string, number> {
  const name = designAt(study.data);
  if (!name) return {};
  const design = designNamed(name);
  if (questionOf(study) !== questionOf(design.study)) return {};
  const derived = study.model === 'custom' ? (study.derived ?? {}) : {};
  const own = (design.study.derived ?? {}) as Record<string, unknown>;
  return Object.fromEntries(
    Object.entries(design.truth).filter(([key]) => derived[key] === own[key]),
  );
}

import type { Account, ModelKind } from '@riesz/core';
import type { Groups } from '../groups/format';
import type { SavedResult } from './format';

/** The groups of each `by` column, whether there is one or several. */
export const listGroupings = ({ groups, subgroups = [] }: SavedResult): Groups[] =>
  groups ? [groups] : subgroups;

/** The names of the estimates that are not a group's. */
export function overallNames(result: SavedResult): string[] {
  const levels = listGroupings(result).flatMap((own) => own.levels);
  const grouped = new Set(levels.flatMap((own) => own.estimates.map(({ name }) => name)));
  return result.estimates.map(({ name }) => name).filter((name) => !grouped.has(name));
}

/** Asks a model for its account of a result. The options have passed that model's rules. */
export function accountOf(
  result: SavedResult,
  { describe }: Pick<ModelKind, 'describe'>,
  options: SavedResult['options'] = {},
): Account | undefined {
  const { outcome = 'the outcome', treatment = 'the treatment', covariates = [], target } = options;
  const { arms, settings } = result;
  const [whom, everyone] =
    target === 'treated' ? ['the treated', 'the treated'] : ['the units', 'the whole population'];
  return describe?.({
    options: options as never,
    names: overallNames(result),
    arms,
    outcome: String(outcome),
    treatment: String(treatment) + (arms ? ` (${arms.treated} against ${arms.control})` : ''),
    covariates: [covariates].flat().map(String),
    population:
      result.population ?? (settings.population === 'sample' ? `${whom} in this sample` : everyone),
  });
}

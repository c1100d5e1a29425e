import { joined } from '@riesz/core/words';
import type { SavedResult } from '@riesz/inference';
import { findAccount } from '../account/account';
import { learnerName } from '../account/fitting';
import { type Cell, cell } from './table';

const MOST_NAMED = 3;

function textOf(value: unknown): string | undefined {
  if (Array.isArray(value))
    return joined(
      value.flatMap((own) => textOf(own) ?? []),
      MOST_NAMED,
    );
  return typeof value === 'object' ? JSON.stringify(value) : value?.toString();
}

/** `timeVarying` as `Time varying`. */
const headingOf = (key: string): string =>
  key.charAt(0).toUpperCase() + key.slice(1).replace(/[A-Z]/g, (own) => ` ${own.toLowerCase()}`);

function listChoices({ model, options, settings, missing }: SavedResult): Map<string, unknown> {
  const { learner, cluster, ...others } = settings;
  const learners = [...new Set([learner.regression, learner.riesz].map(learnerName))];
  // The folds follow the learner, and the covariates have rows of their own.
  const unlisted = { covariates: undefined, folds: undefined, repeats: undefined };
  return new Map(
    Object.entries({
      model,
      ...options,
      learner: learners,
      clusteredBy: cluster,
      missing: missing?.policy,
      ...others,
      ...unlisted,
    }),
  );
}

/** A row for each set of covariates that come and go together. */
function covariateRows(results: readonly SavedResult[]): Cell[][] {
  const lists = results.map((result) => findAccount(result).covariates ?? []);
  const sets = new Map<string, string[]>();
  for (const name of new Set(lists.flat())) {
    const key = lists.map((own) => (own.includes(name) ? 'Yes' : 'No')).join();
    sets.set(key, [...(sets.get(key) ?? []), name]);
  }
  return [...sets].map(([key, names]) => [joined(names, MOST_NAMED), ...key.split(',')]);
}

/** The foot of a table of results: their covariates, the choices in which they differ, and their sizes. */
export function choiceRows(results: readonly SavedResult[], known: readonly string[]): Cell[][] {
  const choices = results.map(listChoices);
  const keys = [...new Set(choices.flatMap((own) => [...own.keys()]))];
  const differing = keys.flatMap((key) => {
    // The first release saved a model's options and `where` in the study alone.
    const values = choices.map((own, k) => (own.has(key) ? own.get(key) : results[k].study?.[key]));
    const isShown =
      key === 'clusteredBy' || new Set(values.map((own) => JSON.stringify(own))).size > 1;
    return isShown && !known.includes(key) ? [[headingOf(key), ...values.map(textOf)]] : [];
  });
  return [
    ...covariateRows(results),
    ...differing,
    ['Clusters', ...results.map(({ clusters }) => cell.count(clusters))],
    ['Observations', ...results.map(({ n }) => cell.count(n))],
  ].filter(([, ...cells]) => cells.some((own) => own !== undefined));
}

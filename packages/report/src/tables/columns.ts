import { isObject, RieszError } from '@riesz/core';
import { nameInVariant, type SavedResult, titleOf } from '@riesz/inference';

/** One result, or several to set side by side: numbered, or each under its name. */
export type Results =
  | SavedResult
  | readonly SavedResult[]
  | ReadonlyMap<string, SavedResult>
  | Readonly<Record<string, SavedResult>>;

/** One column of a table of several results. */
export interface Column {
  readonly title: string;
  readonly result: SavedResult;
  /** Whether the title names its outcome. */
  readonly namesOutcome?: boolean;
  /** For a later specification: by the name of each estimate, the p-value of its difference from the first's. */
  readonly differences?: ReadonlyMap<string, number>;
}

/** A result as one column, or as one for each of its outcomes and specifications. */
function columnsOf(result: SavedResult, title?: string): Column[] {
  const { variants, specifications } = result;
  if (!variants) return [{ title: title ?? 'Estimate', result }];
  return variants.map((variant) => {
    const differences = variant.result.estimates.flatMap(({ name }) => {
      const start = `${nameInVariant(variant, name)} - `;
      const found = specifications?.differences.find((own) => own.name.startsWith(start));
      return found ? [[name, found.p] as const] : [];
    });
    return {
      title: [title ?? [], titleOf(variant)].flat().join(': '),
      result: variant.result,
      namesOutcome: variant.outcome !== undefined,
      differences: new Map(differences),
    };
  });
}

export const isResult = (value: unknown): value is SavedResult =>
  isObject(value) && Array.isArray(value.estimates);

export function listColumns(results: Results): Column[] {
  if (isResult(results)) return columnsOf(results);
  const named: [string, SavedResult][] =
    results instanceof Map ? [...results] : Object.entries(results ?? {});
  if (named.length > 0 && named.every(([, own]) => isResult(own)))
    return named.flatMap(([name, own], k) =>
      columnsOf(own, Array.isArray(results) ? `(${k + 1})` : name),
    );
  throw new RieszError(
    'invalid-option',
    'A table is made of a result, a list of results, or an object with a result for each name.',
  );
}

import { parts, type Term } from '@riesz/core/engine';

/** The inputs that some bound formulas set to other values, in one regression or in any. */
export const setBy = (terms: readonly Term[], regression?: string): Set<string> =>
  new Set(
    terms
      .flatMap(({ of }) => parts(of))
      .flatMap((part) =>
        part.kind === 'call' && part.regression === (regression ?? part.regression)
          ? part.set.map(({ column }) => column)
          : [],
      ),
  );

/** Whether an input is a user's column: itself, as read in one period, or filled and flagged. */
export const standsFor = (input: string, column: string): boolean =>
  input.startsWith(column) &&
  /^(\[[^\]]*\]_*)?( \((filled|missing)\)_*)?$/.test(input.slice(column.length));

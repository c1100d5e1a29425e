import { exogenousInputs, parts, type Stage, type Term } from '@riesz/core/engine';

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

export const endogenousInputs = (stage: Stage): string[] =>
  stage.given.filter((name) => !exogenousInputs(stage).includes(name));

/** Whether some means, or the regressions below them, set an input that is instrumented. */
export const movesRegressor = (roots: readonly Term[], stages: readonly Stage[]): boolean =>
  stages.some((stage) => {
    const moved = setBy([...roots, ...stages], stage.name);
    return endogenousInputs(stage).some((input) => moved.has(input));
  });

/** Whether an input is a user's column: itself, as read in one period, or filled and flagged. */
export const standsFor = (input: string, column: string): boolean =>
  input.startsWith(column) &&
  /^(\[[^\]]*\]_*)?( \((filled|missing)\)_*)?$/.test(input.slice(column.length));

import { type Account, overlap } from '@riesz/core/words';
import { overallNames, type SavedResult } from '@riesz/inference';

/** All that can be said of an estimand that is known only by its graph. */
function describeGraph(result: SavedResult): Account {
  const [{ model, estimates }, { graph }] = [result, result.estimand];
  const names = overallNames(result);
  const isNested = graph.some(({ kind }) => kind === 'regression');
  // Contrasts and ratios are what the levels were estimated for.
  const tested = names.filter((name) =>
    estimates.some((own) => own.name === name && own.scale !== 'level'),
  );
  return {
    title: `${model.charAt(0).toUpperCase()}${model.slice(1)} estimand`,
    answers: (tested.length > 0 ? tested : names).map((name) => [
      name,
      `The estimate of "${name}"`,
    ]),
    design: `a parameter defined by ${graph.some(({ kind }) => kind === 'moment') ? 'moment conditions' : 'means'}${isNested ? ' of nested regressions' : ''}`,
    assumptions: [
      [
        'Identification',
        'The formulas under Estimand equal the quantity of interest. That is for their author to argue.',
      ],
      ...(isNested
        ? [overlap('Each regression has data near every point at which a formula uses it.')]
        : []),
    ],
    covariates: isNested ? undefined : [],
  };
}

/** The model's account, with the answers that the result holds. */
export function findAccount(result: SavedResult): Account {
  const { account = describeGraph(result) } = result;
  const names = new Set(overallNames(result));
  const answers = account.answers.filter(([name]) => names.has(name));
  return { ...account, answers: answers.length > 0 ? answers : describeGraph(result).answers };
}

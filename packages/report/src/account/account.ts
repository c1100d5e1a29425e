import type { SavedResult } from '@riesz/inference';
import * as instruments from './instruments';
import { type Account, readSubject, shared, type Subject } from './subject';
import * as time from './time';
import * as treatments from './treatments';

/** Each model's account, under the model's name. */
const accounts = new Map<string, (subject: Subject) => Account>(
  Object.entries({ ...treatments, ...time, ...instruments }),
);

/** A custom estimand, or a model from elsewhere, is known only by its graph. */
function describeGraph(
  { model, estimates, estimand: { graph } }: SavedResult,
  { names }: Subject,
): Account {
  const regressions = graph.filter(({ kind }) => kind === 'regression');
  // Contrasts and ratios are what the levels were estimated for.
  const tested = names.filter((name) =>
    estimates.some((own) => own.name === name && own.scale !== 'level'),
  );
  return {
    title: model === 'custom' ? 'Custom estimand' : model,
    answers: (tested.length > 0 ? tested : names).map((name) => [
      name,
      `The estimate of "${name}"`,
    ]),
    design: `a parameter defined by ${graph.some(({ kind }) => kind === 'moment') ? 'moment conditions' : 'means'}${regressions.length > 0 ? ' of nested regressions' : ''}`,
    assumptions: [
      [
        'Identification',
        'The formulas under Estimand equal the quantity of interest. That is for their author to argue.',
      ],
      ...(regressions.length > 0
        ? [shared.overlap('Each regression has data near every point at which a formula uses it.')]
        : []),
    ],
    covariates: regressions.length > 0 ? undefined : [],
  };
}

export function findAccount(result: SavedResult): Account {
  const subject = readSubject(result);
  const own = accounts.get(result.model)?.(subject) ?? describeGraph(result, subject);
  const answers = own.answers.filter(([name]) => subject.names.includes(name));
  return {
    ...own,
    answers: answers.length > 0 ? answers : describeGraph(result, subject).answers,
    // An older result from a call in code does not say what it adjusted for.
    covariates:
      (result.options ?? result.study) || result.model === 'custom' ? own.covariates : undefined,
  };
}

import {
  checkOptions,
  col,
  custom,
  type FormulaLike,
  mean,
  type Model,
  regression,
  rules,
} from '@riesz/core';
import {
  type ArmOptions,
  armRules,
  checkNotFilled,
  checkRoles,
  listContrasts,
  conditionRule,
  findSharedRows,
  someColumns,
} from '@riesz/core/model';
import { assignedOnly, checkShared, samplesOf, unmatchedLevels, warnOfMovedRows } from './samples';
import { surrogateWords } from './words';

export interface SurrogateOptions extends ArmOptions {
  /** The long-term outcome, needed in the observational sample only. */
  readonly outcome: string;
  /** The short-term outcomes, seen in both samples. */
  readonly surrogates: readonly string[];
  readonly covariates?: readonly string[];
  /** True on the experiment's rows. A table from `stackSamples` needs none. */
  readonly experimental?: FormulaLike;
  /** The rows that the effect is averaged over. */
  readonly target?: 'all' | 'experimental';
}

const { about, required } = rules;

const surrogateRules = {
  outcome: required(
    about('The long-term outcome, needed in the observational sample only', rules.column),
  ),
  ...armRules,
  surrogates: required(about('The short-term outcomes, seen in both samples', someColumns)),
  covariates: about('Baseline covariates, seen in both samples', rules.columns),
  experimental: about(
    "True on the experiment's rows; not needed when the samples are two tables",
    conditionRule,
  ),
  target: about('The rows that the effect is averaged over', rules.oneOf('all', 'experimental')),
};

/** A treatment's effect on an outcome that the experiment did not see, through surrogates that it did. */
export function surrogate(options: SurrogateOptions): Model {
  checkOptions('The surrogate model', options, surrogateRules);
  const { outcome, treatment, surrogates, covariates = [], target = 'all' } = options;
  checkRoles({ outcome, treatment, surrogate: surrogates, covariate: covariates });
  return {
    name: 'surrogate',
    definition: { ...surrogateKind, options },
    prepare(source, { missing, by }) {
      const samples = samplesOf(source, options.experimental);
      for (const name of [...surrogates, ...covariates]) checkShared(source, samples, name);
      checkNotFilled(source, surrogates, 'surrogate', missing);
      const { frame: assigned, experimental } = assignedOnly(source, samples, treatment);
      const { frame, contrasts } = listContrasts(assigned, options);

      const index = regression(col(outcome), {
        given: [...covariates, ...surrogates],
        among: experimental.not(),
        name: 'index',
      });
      const response = regression(index, {
        given: [...covariates, treatment],
        among: experimental,
        name: 'response',
      });
      const among = target === 'experimental' ? experimental : undefined;
      const means = [...contrasts].map(
        ([name, { treated, control }]) =>
          [
            name,
            mean(
              response.at({ [treatment]: treated }).minus(response.at({ [treatment]: control })),
              { among },
            ),
          ] as const,
      );
      return {
        frame,
        estimand: custom({ means: Object.fromEntries(means) }),
        contrast: contrasts.get('effect'),
        shared: findSharedRows(source, by, samples.membership),
        tables: [samples.table],
        warnings: [
          ...warnOfMovedRows(source, samples),
          ...covariates.flatMap((name) =>
            unmatchedLevels(frame, samples, name, among ? [0] : [0, 1]),
          ),
          ...surrogates.flatMap((name) => unmatchedLevels(frame, samples, name, [0])),
        ],
      };
    },
  };
}

export const surrogateKind = { ...surrogateWords, rules: surrogateRules, build: surrogate };

import {
  checkOptions,
  col,
  type CountTable,
  custom,
  type Formula,
  type Frame,
  mean,
  type Model,
  type Prepared,
  regression,
  RieszError,
} from '@riesz/core';
import { checkRoles, findArms, listContrasts, pairArms } from '@riesz/core/model';
import { countOf, holding } from '../conditions';
import { type AttritionOptions, attritionRules, columnsIn } from './options';
import { type Wave, warnOfUnusedValues, wavesOf } from './waves';
import { attritionWords } from './words';

/**
 * The outcome as expected by units that stayed through wave `from - 1`, from the last wave back.
 * A wave that loses nobody needs no regression: the next average is over the same units.
 */
function expected(
  outcome: string,
  baseline: readonly string[],
  waves: readonly Wave[],
  from: number,
): Formula {
  let future = col(outcome);
  for (let k = waves.length - 1; k >= from; k--) {
    const { name, stayed, loses } = waves[k];
    const given = [...baseline, ...waves.slice(0, k).flatMap(({ columns }) => columns)];
    if (loses) future = regression(future, { given, among: stayed, name });
  }
  return future;
}

function retention(frame: Frame, waves: readonly Wave[], treatment?: string): CountTable {
  const arms =
    treatment === undefined
      ? []
      : findArms(frame, treatment).map((arm) => ({
          title: `${treatment}=${arm}`,
          marks: holding(frame, col(treatment).eq(arm)),
        }));
  const rows = [{ name: 'baseline', marks: holding(frame, undefined) }, ...waves].map(
    ({ name, marks }) => [
      name,
      countOf(marks),
      ...arms.map((arm) => countOf(marks.map((mark, row) => mark & arm.marks[row]))),
    ],
  );
  return {
    title: 'Units seen in each wave',
    columns: ['wave', 'units', ...arms.map(({ title }) => title)],
    rows,
  };
}

function effects(
  source: Frame,
  waves: readonly Wave[],
  options: AttritionOptions & { treatment: string },
): Prepared {
  const { outcome, treatment, covariates = [] } = options;
  const { frame, contrasts } = listContrasts(source, options);
  const given = [...covariates, treatment];
  // The first regression also carries each arm to all units, so it stands even if nobody leaves.
  const first = regression(expected(outcome, given, waves, 1), {
    given,
    among: waves[0].stayed,
    name: waves[0].name,
  });
  const means = [...contrasts].map(
    ([name, { treated, control }]) =>
      [
        name,
        mean(first.at({ [treatment]: treated }).minus(first.at({ [treatment]: control }))),
      ] as const,
  );
  return {
    frame,
    estimand: custom({ means: Object.fromEntries(means) }),
    contrast: contrasts.get('effect'),
    pairs: pairArms(treatment, contrasts),
  };
}

/** The mean of a final outcome, or a treatment's effect on it, had nobody dropped out. */
export function attrition(options: AttritionOptions): Model {
  checkOptions('The attrition model', options, attritionRules);
  const { outcome, treatment, covariates = [], waves: listed = [] } = options;
  checkRoles({ outcome, treatment, covariate: covariates, wave: listed.flatMap(columnsIn) });
  if (treatment === undefined && (options.treated ?? options.control) !== undefined) {
    throw new RieszError(
      'invalid-option',
      '"treated" and "control" name arms of a treatment. Give "treatment" too, or leave them out.',
    );
  }
  return {
    name: 'attrition',
    definition: { ...attritionKind, options },
    prepare(frame, { missing }) {
      const waves = wavesOf(frame, options, missing);
      const prepared =
        treatment === undefined
          ? {
              frame,
              estimand: custom({ means: { mean: mean(expected(outcome, covariates, waves, 0)) } }),
              scales: new Map([['mean', 'level' as const]]),
            }
          : effects(frame, waves, { ...options, treatment });
      return {
        ...prepared,
        tables: [retention(frame, waves, treatment)],
        warnings: warnOfUnusedValues(frame, options),
      };
    },
  };
}

export const attritionKind = { ...attritionWords, rules: attritionRules, build: attrition };

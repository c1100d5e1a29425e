import {
  checkOptions,
  col,
  custom,
  type Estimand,
  type Formula,
  formula,
  type Frame,
  type Model,
  RieszError,
  type Rule,
  rules,
  type StructuralShape,
} from '@riesz/core';
import { contains, toText } from '@riesz/core/engine';
import { quoteName } from '@riesz/core/messages';
import { checkRoles, findContrast, formulaRule, shapeRule, someColumns } from '@riesz/core/model';
import { checkOrder } from './order';
import { ivWords } from './words/iv';

export interface IvOptions {
  readonly outcome: string;
  /** The columns that may be confounded. */
  readonly regressors: readonly string[];
  /** The columns that move the regressors, and reach the outcome only through them. */
  readonly instruments: readonly string[];
  /** Exogenous columns, which join both lists. */
  readonly covariates?: readonly string[];
  /** What to average: a formula in the structural function `f`, such as `slope(f, price)`. By default, the effect of a unit of the one regressor. */
  readonly estimand?: string;
  /** The shape of `f` in the regressors. Default `auto`. */
  readonly shape?: StructuralShape;
}

const { about, required } = rules;

/** The rules for the options of `iv`. */
export const ivRules = {
  outcome: about('The outcome', required(rules.column)),
  regressors: about('The columns that may be confounded', required(someColumns)),
  instruments: about(
    'Columns that reach the outcome only through the regressors',
    required(rules.columns),
  ),
  covariates: about('Exogenous columns, which join the regressors and instruments', rules.columns),
  estimand: about(
    'What to average: a formula in the structural function f, such as slope(f, price); with one regressor, its effect by default',
    { ...rules.text, expected: 'a formula in f', inspect: formulaRule.inspect },
  ),
  shape: shapeRule,
} satisfies Record<keyof IvOptions, Rule>;

/** The mean slope in a number, or the contrast of a category that reads as no and yes. */
function effectOfUnit(frame: Frame, regressor: string): Formula {
  const name = quoteName(regressor);
  const { levels } = frame.column(regressor);
  if (!levels) return formula(`slope(f, ${name})`);
  const contrast = (...arms: unknown[]): string =>
    arms.map((arm) => `f(${name} = ${toText({ kind: 'label', value: String(arm) })})`).join(' - ');
  try {
    const { treated, control } = findContrast(frame, regressor, undefined);
    return formula(contrast(treated, control));
  } catch (cause) {
    if (!(cause instanceof RieszError) || levels.length < 2) throw cause;
    throw new RieszError(
      'invalid-option',
      `The regressor "${regressor}" is a category, so iv needs an "estimand" to say which levels to compare, such as ${contrast(levels[1], levels[0])}.`,
      { cause },
    );
  }
}

function averageOf(of: Formula, options: IvOptions): Estimand {
  const { outcome, regressors, instruments, covariates = [], shape } = options;
  const estimand = custom({
    regressions: {
      f: {
        of: col(outcome),
        given: [...regressors, ...covariates],
        instruments: [...instruments, ...covariates],
        shape,
      },
    },
    means: { effect: { of } },
  });
  if (contains(estimand.graph.roots[0].of, 'call')) return estimand;
  throw new RieszError(
    'invalid-option',
    `"estimand" of iv does not use the structural function. Write it in terms of f, as in "slope(f, x)" or "f(x = x + 1) - f()".`,
  );
}

/** The mean of a formula in the function `f` for which E(outcome − f | instruments) is zero. */
export function iv(options: IvOptions): Model {
  checkOptions('iv', options, ivRules);
  const { outcome, regressors, instruments, covariates = [], estimand } = options;
  checkRoles({ outcome, regressor: regressors, covariate: covariates });
  checkRoles({ outcome, instrument: instruments });
  if (estimand === undefined && regressors.length > 1) {
    throw new RieszError(
      'invalid-option',
      `With several regressors, iv needs an "estimand" to say which effect is meant, such as "slope(f, ${quoteName(regressors[0])})".`,
    );
  }
  const written = estimand === undefined ? undefined : averageOf(formula(estimand), options);
  const endogenous = regressors.filter((name) => !instruments.includes(name));
  const excluded = instruments.filter((name) => ![...regressors, ...covariates].includes(name));
  return {
    name: 'iv',
    definition: { ...ivKind, options },
    prepare(frame) {
      checkOrder(frame, ['regressors', endogenous], ['instruments', excluded]);
      return { frame, estimand: written ?? averageOf(effectOfUnit(frame, regressors[0]), options) };
    },
  };
}

export const ivKind = { ...ivWords, rules: ivRules, build: iv };

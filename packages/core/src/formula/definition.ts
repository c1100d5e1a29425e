import { Formula, type FormulaLike, type Operand, toOperand } from './builder';
import type { Call } from './expr';
import type { LearnerChoice } from '../learning/learner';
import type { Unchecked } from '../suggested';

/** How a function may depend on its endogenous inputs. `auto` is linear unless the data clearly show a curve. */
export type StructuralShape = 'auto' | 'linear' | 'curved';

export interface RegressionOptions {
  /** The columns that it conditions on; none makes it a constant. */
  readonly given?: readonly string[];
  /** The subgroup that it is taken over; all rows by default. */
  readonly among?: FormulaLike;
  /** The whole instrument list, exogenous columns of `given` included. */
  readonly instruments?: readonly string[];
  /** With instruments, its shape in the endogenous inputs. Default `auto`. */
  readonly shape?: StructuralShape;
  /** Makes it this conditional quantile in place of the conditional mean. */
  readonly quantile?: number;
  /** Fits a target between 0 and 1 with the logit loss. */
  readonly link?: 'identity' | 'logit';
  /** Its own learner, in place of the study's. */
  readonly learner?: LearnerChoice;
  /** The regression itself, as a formula in its inputs, when nothing needs to be learned. */
  readonly known?: FormulaLike;
  /** Its representer as a formula in its inputs; one for each mean if several use it. */
  readonly representer?: FormulaLike | Readonly<Record<string, FormulaLike>>;
  /** Another regression on the same inputs and rows, from which a learner that learns once may derive this one. */
  readonly like?: Regression | string;
  /** Its name in messages and in print. */
  readonly name?: string;
}

export interface RegressionDefinition extends RegressionOptions {
  readonly of: FormulaLike;
}

/** The mean of a formula over a subgroup; as a moment, a mean that is zero. */
export interface Mean {
  readonly of: FormulaLike;
  readonly among?: FormulaLike;
  /**
   * Declares an effect on the treated: the subgroup's outcome, less a prediction that rests on this
   * regression of the same outcome among controls.
   */
  readonly comparison?: Regression | string;
}

/**
 * A `ratio` has its interval and test on the log scale, against 1. A `level`, such as a mean outcome,
 * is not tested; nor is a `probability`, whose interval stays within 0 and 1.
 */
export type Scale = 'difference' | 'ratio' | 'level' | 'probability';

/** A function of the estimates, with how it is to be read. */
export interface Derived {
  readonly of: FormulaLike;
  readonly scale?: Scale;
  /** The value that it is tested against. */
  readonly null?: number;
}

/** An estimand as a user writes it. These are the keys of a `custom` study. */
export interface EstimandDefinition {
  /** The regressions that formulas in text call by name. */
  readonly regressions?: Readonly<Record<string, RegressionDefinition | Regression>>;
  readonly means?: Readonly<Record<string, Mean>>;
  /** The parameters that the moments define, with their starting values. */
  readonly parameters?: Readonly<Record<string, number>>;
  readonly moments?: readonly Mean[];
  /** Smooth functions of the means, the parameters and each other. */
  readonly derived?: Readonly<Record<string, FormulaLike | Derived>>;
  /** The estimates to report, in order; all of them by default. */
  readonly estimates?: readonly string[];
}

/** The inputs that a list of columns names. A pattern or a range could stand for any. */
type Inputs<Given extends string> = Given extends `${string}${'*' | ':'}${string}` ? string : Given;

/** A regression. As a formula it is the regression as observed. */
export class Regression<Input extends string = string> extends Formula {
  readonly #call: Call<RegressionDefinition | string>;

  constructor(
    readonly definition: RegressionDefinition,
    values: Readonly<Record<string, Operand>> = {},
  ) {
    const set = Object.entries(values).map(([column, value]) => ({
      column,
      value: toOperand(value),
    }));
    const call = { kind: 'call', regression: definition, set } as const;
    super(call);
    this.#call = call;
  }

  /** The regression with some inputs set to other values. A string is a label. */
  at<Key extends Input>(
    values: { readonly [Column in Input]?: Operand } & { readonly [Column in Key]?: unknown },
  ): Regression<Input>;
  /** @deprecated A key is not among the regression's `given` columns, so estimating will fail. */
  at(values: Readonly<Record<string, Operand>>): Regression<Input>;
  at(values: object): Regression<Input> {
    const earlier = this.#call.set.map(
      ({ column, value }) => [column, new Formula(value)] as const,
    );
    return new Regression(this.definition, { ...Object.fromEntries(earlier), ...values });
  }

  /** Its derivative in one input: a central difference, whose half-width `step` may fix. */
  slope<Column extends string>(column: Input | Unchecked<Column>, step?: number): Formula;
  /** @deprecated This is not among the regression's `given` columns, so estimating will fail. */
  slope(column: string, step?: number): Formula;
  slope(column: string, step?: number): Formula {
    return new Formula({ kind: 'slope', call: this.#call, column, step });
  }
}

/** The regression of a formula on some columns, over a subgroup. */
export const regression = <Given extends string = string>(
  of: FormulaLike,
  options: RegressionOptions & { readonly given?: readonly Given[] } = {},
): Regression<Inputs<Given>> => new Regression({ ...options, of });

/** The mean of a formula, over all rows or a subgroup. */
export const mean = (of: FormulaLike, options: Omit<Mean, 'of'> = {}): Mean => ({
  ...options,
  of,
});

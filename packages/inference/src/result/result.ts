import {
  compileDerived,
  type FormulaLike,
  gather,
  gatherRows,
  allRows,
  unknownEstimate,
} from '@riesz/core';
import type { Analysis } from '../analyse';
import { functionalsOf, jointOf } from '../score/joint';
import { combine } from '../score/score';
import { estimatesOf, reported } from './estimates';
import type { Estimate, SavedResult } from './format';

/** A value for each row that was used, in the order of the user's table. */
export interface RowValues {
  /** Positions in the user's table, from 0; for a reshaped panel, each unit's first row. */
  rows: Int32Array;
  values: Float64Array;
}

class Methods {
  readonly #analysis: Analysis;

  constructor(analysis: Analysis) {
    this.#analysis = analysis;
  }

  /** One estimate by name. */
  get(this: Result, name: string): Estimate {
    const found = this.estimates.find((estimate) => estimate.name === name);
    if (!found) throw unknownEstimate(name, reported(this).names);
    return found;
  }

  /** Smooth functions of the estimates, with errors by the delta method. */
  derive(this: Result, formulas: Readonly<Record<string, FormulaLike>>): Estimate[] {
    const joint = reported(this);
    const functionals = functionalsOf(joint, compileDerived(formulas, joint.names));
    return estimatesOf(jointOf(joint, functionals, Object.keys(formulas)), this);
  }

  /** Each row's influence value: the estimate's error is close to their mean. */
  influence(name: string): RowValues {
    const { functionals, repeats, sample } = this.#analysis;
    const functional = functionals.get(name);
    if (!functional) throw unknownEstimate(name, [...functionals.keys()]);
    const each = repeats.map(({ solution }) =>
      combine(
        functional.gradient,
        solution.estimates.map(({ influence }) => influence),
      ),
    );
    const values = combine(
      each.map(() => sample.frame.length / each.length),
      each,
    );
    const origin = sample.frame.origin();
    const order = allRows(origin.length).sort((a, b) => origin[a] - origin[b]);
    return { rows: gatherRows(origin, order), values: gather(values, order) };
  }
}

/** A result. `JSON.stringify` gives its saved form. */
export type Result = SavedResult & Methods;

export const resultOf = (saved: SavedResult, analysis: Analysis): Result =>
  Object.assign(new Methods(analysis), saved);

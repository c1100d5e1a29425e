import { allRows, Frame, gather } from '@riesz/core';
import { evaluate, type Expr, number, type Root, stagesBelow } from '@riesz/core/engine';
import { rowsOf, type Sample, treatmentsOf } from '@riesz/regression';
import { linearTerms } from '../instruments/terms';
import { endogenousInputs, setBy } from '../prepare/inputs';
import { isLinear } from '../prepare/linear';

/** An estimate that is a fixed multiple of the slope in an instrumented regression's one regressor. */
export interface Coefficient {
  readonly regression: string;
  readonly multiple: number;
}

/** A slope is a central difference, which rounding moves by less than this share. */
const ROUNDING = 1e-6;

/** Nothing, unless the mean would be one multiple of the slope at every row, were its regression a line. */
export function findCoefficient(sample: Sample, root: Root): Coefficient | undefined {
  const { graph, frame } = sample;
  const [stage, ...others] = stagesBelow(graph, root);
  const [regressor, ...further] = endogenousInputs(stage);
  const rows = rowsOf(sample, root);
  const isAlone =
    others.length + further.length + treatmentsOf(sample, stage).length === 0 &&
    [...setBy([root])].every((name) => name === regressor) &&
    rows === rowsOf(sample, stage);
  if (!isAlone || !isLinear(root.of)) return undefined;
  const [term, ...levels] = linearTerms(frame, [regressor], rows);
  const under = (of: Expr): Float64Array =>
    evaluate(root.of, rows, {
      frame,
      predict(site) {
        const values = site.set.get(regressor) ?? gather(frame.column(regressor).values, site.rows);
        const moved = new Frame(values.length, [[regressor, { values }]]);
        return evaluate(of, allRows(values.length), { frame: moved });
      },
    });
  const [none, level, line] = [number(0), number(1), term.of].map(under);
  const [multiple] = line;
  const isFixed = line.every(
    (own, i) => Math.hypot(own - multiple, none[i], level[i]) < ROUNDING * Math.abs(multiple),
  );
  return isFixed && levels.length === 0 ? { regression: stage.name, multiple } : undefined;
}

import { type Fit, type FitContext, type Learner, type Problem, slicePoints } from '@riesz/core';
import { screenFor } from './screen';
import { type Term, withTerms } from './terms';

const PASSES = 2;
const MOST_TERMS_A_PASS = 12;
/** Terms are computed for so many points at a time. */
const BLOCK = 65_536;

function fitWith(linear: Learner, problem: Problem, context: FitContext, terms: Term[]): Fit {
  const fit = linear.fit({ ...problem, points: withTerms(problem.points, terms) }, context);
  return {
    summary: fit.summary,
    predict(points) {
      const values = new Float64Array(points.rows.length);
      for (let start = 0; start < values.length; start += BLOCK) {
        values.set(fit.predict(withTerms(slicePoints(points, start, start + BLOCK), terms)), start);
      }
      return values;
    },
  };
}

/** A linear fit, refitted with the nonlinear terms that its residuals call for. */
export function expand(
  linear: Learner,
  problem: Problem,
  context: FitContext,
): { fit: Fit; terms: readonly Term[] } {
  const screen = screenFor(problem, context);
  let fit = linear.fit(problem, context);
  let terms: Term[] = [];
  for (let pass = 0; pass < PASSES; pass++) {
    const found = new Map(screen(fit).map((term) => [term.name, term]));
    for (const { name } of terms) found.delete(name);
    if (found.size === 0) break;
    terms = [...terms, ...[...found.values()].slice(0, MOST_TERMS_A_PASS)];
    fit = fitWith(linear, problem, context, terms);
  }
  return { fit, terms };
}

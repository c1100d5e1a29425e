import { dot, gather, RieszError } from '@riesz/core';
import { distinctValues, product } from '@riesz/core/columns';
import { entryOf } from '@riesz/core/engine';
import { listed } from '@riesz/core/messages';
import { rowsOf, type Sample, sharesOf } from '@riesz/regression';
import type { Analysis } from '../analyse';
import type { Scores } from '../crossfit/fold';
import { factorOf, whitening } from '../joint/factor';
import { multiplied, transpose } from '../score/matrices';
import { waldTest } from '../joint/wald';
import { estimatesOf } from '../result/estimates';
import type { Projection } from '../result/format';
import { type Joint, pooled, subset } from '../score/joint';
import { combine, correctionsOf, linearise, type Summand } from '../score/score';
import { covarianceOf, degreesOf } from '../score/variance';

const MOST_TERMS = 100;

/** The regressors over all rows, centred in the subgroup, and what turns their moments into coefficients. */
interface Regressors {
  readonly names: string[];
  readonly columns: Float64Array[];
  readonly inverseGram: number[][];
  /** Each centred coefficient's part in the intercept. */
  readonly intercept: number[];
}

function termsOf({ frame }: Sample, rows: Int32Array, name: string): [string, Float64Array][] {
  const { values, levels } = frame.column(name);
  if (!levels) return [[name, values]];
  const present = distinctValues({ values: gather(values, rows) }, MOST_TERMS);
  if (present.length > MOST_TERMS) {
    throw new RieszError(
      'not-projectable',
      `"${name}" has more than ${MOST_TERMS} labels, too many for a projection. Pool them, or leave it out.`,
    );
  }
  // A single label stays, to be refused as constant.
  return present
    .slice(Number(present.length > 1))
    .map((level) => [`${name}=${levels[level]}`, values.map((code) => Number(code === level))]);
}

function regressorsOf(
  sample: Sample,
  { rows, shares }: Omit<Summand, 'values'>,
  given: readonly string[],
): Regressors {
  const terms = given.flatMap((name) => termsOf(sample, rows, name));
  const means = terms.map(
    ([, values]) =>
      values[rows[0]] +
      dot(
        shares,
        gather(values, rows).map((value) => value - values[rows[0]]),
      ),
  );
  const names = ['(intercept)', ...terms.map(([name]) => name)];
  const columns = [
    new Float64Array(sample.frame.length).fill(1),
    ...terms.map(([, values], j) => values.map((value) => value - means[j])),
  ];
  const own = columns.map((column) => gather(column, rows));
  const gram = own
    .map((left) => product(shares, left))
    .map((left) => own.map((right) => dot(left, right)));
  const factor = factorOf(gram);
  const { pivots } = factor;
  if (pivots.length < names.length) {
    throw new RieszError(
      'not-projectable',
      `In the projection, ${listed(names.filter((_, j) => !pivots.includes(j)))} is constant or a combination of the other columns. Leave it out.`,
    );
  }
  const root = whitening(factor);
  return {
    names,
    columns,
    inverseGram: multiplied(transpose(root), root),
    intercept: [1, ...means.map((mean) => -mean)],
  };
}

/** Solves E[x (effect − xᵀβ)] + Σ E[x · representer · residual] = 0, each mean over its own subgroup. */
function solve(
  { sample, clusters }: Analysis,
  { names, columns, inverseGram, intercept }: Regressors,
  plugIn: Summand,
  corrections: Summand[],
): Joint {
  const times = (column: Float64Array, term: Summand): Summand => ({
    ...term,
    values: product(gather(column, term.rows), term.values),
  });
  const momentsOf = (first: Summand): ReturnType<typeof linearise>[] =>
    columns.map((column) =>
      linearise(
        sample.frame.length,
        [first, ...corrections].map((term) => times(column, term)),
      ),
    );
  const along = (row: readonly number[], values: readonly number[]): number =>
    row.reduce((total, value, k) => total + value * values[k], 0);

  const totals = momentsOf(plugIn).map(({ estimate }) => estimate);
  const slopes = inverseGram.map((row) => along(row, totals));
  const predicted = gather(combine(slopes, columns), plugIn.rows);
  const moments = momentsOf({
    ...plugIn,
    values: combine([1, -1], [plugIn.values, predicted]),
  }).map(({ influence }) => influence);
  const influences = inverseGram.map((row) => combine(row, moments));
  return {
    names,
    estimates: [along(intercept, slopes), ...slopes.slice(1)],
    covariance: covarianceOf([combine(intercept, influences), ...influences.slice(1)], clusters),
    degrees: degreesOf(clusters, names),
  };
}

/** The best linear projection of an estimate's conditional version on some baseline columns. */
export function project(analysis: Analysis, name: string, given: readonly string[]): Projection {
  const { sample, base, functionals, repeats, settings } = analysis;
  const { estimate, gradient } = entryOf(functionals, name);
  const used = sample.graph.roots
    .map((root) => ({ root, slope: gradient[base.names.indexOf(root.name)] ?? 0 }))
    .filter(({ slope }) => slope !== 0);
  if (used.length === 0)
    throw new RieszError(
      'not-projectable',
      `"${name}" is a constant, so it has no projection. Leave it out of the estimates.`,
    );
  const subgroup = { rows: rowsOf(sample, used[0].root), shares: sharesOf(sample, used[0].root) };
  const offset = gradient.reduce((rest, slope, k) => rest - slope * base.estimates[k], estimate);
  const regressors = regressorsOf(sample, subgroup, given);
  const solveRepeat = (scores: Scores): Joint => {
    const effects = combine(
      used.map(({ slope }) => slope),
      used.map(({ root }) => entryOf(scores.roots, root.name).parts[0]),
    );
    const corrections = used.flatMap(({ root, slope }) =>
      [...correctionsOf(sample, scores, root).values()].map((term) => ({
        ...term,
        values: combine([slope], [term.values]),
      })),
    );
    return solve(
      analysis,
      regressors,
      { ...subgroup, values: effects.map((value) => value + offset) },
      corrections,
    );
  };
  const joint = pooled(repeats.map(({ scores }) => solveRepeat(scores)));
  return {
    estimate: name,
    coefficients: estimatesOf(joint, settings.level),
    covariance: joint.covariance.map((row) => [...row]),
    test: waldTest(
      name,
      `"${name}" has no linear trend in ${listed(given)}`,
      subset(joint, [...joint.names.keys()].slice(1)),
    ),
  };
}

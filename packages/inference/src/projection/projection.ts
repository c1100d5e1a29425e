import { dot, gather, RieszError } from '@riesz/core';
import { distinctValues, product } from '@riesz/core/columns';
import { factorCovariance, whitening } from '@riesz/core/matrix';
import { listed } from '@riesz/core/messages';
import type { Sample } from '@riesz/regression';
import { applied } from '../algebra/matrices';
import type { Addition } from '../feature';
import { withCorrections } from '../infer/adjust';
import { conditionalTerms } from '../infer/conditional';
import { tabulate } from '../infer/estimates';
import type { Analysis } from '../infer/infer';
import { type Joint, pooled, subset } from '../infer/joint';
import { waldTest } from '../infer/wald';
import type { Study } from '../prepare/prepare';
import { clusteredCovariance } from '../score/covariance';
import { combine, linearise, type Summand } from '../score/terms';
import { correctCoefficients } from './terms';
import type { Projection } from './format';
import { projectable } from './projectable';

const MOST_TERMS = 100;

/** The regressors over all rows, centred in the subgroup, and what turns their moments into coefficients. */
interface Regressors {
  readonly names: string[];
  readonly columns: Float64Array[];
  readonly inverseGram: number[][];
  /** The same for the coefficients as reported, whose intercept is not centred. */
  readonly responses: number[][];
}

function encodeColumn({ frame }: Sample, rows: Int32Array, name: string): [string, Float64Array][] {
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

function buildRegressors(
  sample: Sample,
  { rows, shares }: Omit<Summand, 'values'>,
  given: readonly string[],
): Regressors {
  const terms = given.flatMap((name) => encodeColumn(sample, rows, name));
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
  const factor = factorCovariance(gram);
  if (factor.kept.length < names.length) {
    throw new RieszError(
      'not-projectable',
      `In the projection, ${listed(names.filter((_, j) => !factor.kept.includes(j)))} is constant or a combination of the other columns. Leave it out.`,
    );
  }
  const root = whitening(factor);
  const inverse = root.transpose().mmul(root);
  const inverseGram = inverse.to2DArray();
  const intercept = applied(inverse, [1, ...means.map((mean) => -mean)]);
  return { names, columns, inverseGram, responses: [intercept, ...inverseGram.slice(1)] };
}

type Solved = Joint & { readonly influences: Float64Array[]; readonly residuals: Float64Array };

/** Solves E[x (effect − xᵀβ)] + Σ E[x · representer · residual] = 0, each mean over its own subgroup. */
function solve(
  { sample, clusters }: Analysis,
  { names, columns, inverseGram, responses }: Regressors,
  plugIn: Summand,
  corrections: Summand[],
  conditional?: boolean,
): Solved {
  const times = (column: Float64Array, term: Summand): Summand => ({
    ...term,
    values: product(gather(column, term.rows), term.values),
  });
  const momentsWith = (first: Summand): ReturnType<typeof linearise>[] =>
    columns.map((column) =>
      linearise(
        sample.frame.length,
        [first, ...corrections].map((term) => times(column, term)),
      ),
    );
  const along = (row: readonly number[], values: readonly number[]): number =>
    row.reduce((total, value, k) => total + value * values[k], 0);

  const totals = momentsWith(plugIn).map(({ estimate }) => estimate);
  const slopes = inverseGram.map((row) => along(row, totals));
  const predicted = gather(combine(slopes, columns), plugIn.rows);
  // For the units in hand, how their effects scatter around the line is no error.
  const residuals = combine(conditional ? [0, 0] : [1, -1], [plugIn.values, predicted]);
  const moments = momentsWith({ ...plugIn, values: residuals }).map(({ influence }) => influence);
  const influences = responses.map((row) => combine(row, moments));
  return {
    names,
    estimates: responses.map((row) => along(row, totals)),
    covariance: clusteredCovariance(influences, clusters),
    influences,
    residuals,
  };
}

/** The best linear projection of an estimate's conditional version on some baseline columns. */
function project(analysis: Analysis, name: string, given: readonly string[]): Projection {
  const { sample, repeats, settings } = analysis;
  const terms = repeats.map(({ heldOut }) => conditionalTerms(analysis, name, heldOut));
  const [{ root, plugIn }] = terms;
  const regressors = buildRegressors(sample, plugIn, given);
  const solved = terms.map((own) =>
    solve(analysis, regressors, own.plugIn, own.corrections, root.conditional),
  );
  const corrections = correctCoefficients(analysis, name, root, regressors, solved[0]);
  const joint = withCorrections(pooled(solved), corrections);
  return {
    estimate: name,
    coefficients: tabulate(joint, settings.level),
    covariance: joint.covariance.map((row) => [...row]),
    test: waldTest(
      name,
      `"${name}" has no linear trend in ${listed(given)}`,
      subset(joint, [...joint.names.keys()].slice(1)),
    ),
  };
}

export function planProjections({
  sample,
  settings: { projection },
}: Study): Addition<Projection[]> | undefined {
  if (!projection) return undefined;
  const names = projectable(sample, projection);
  return {
    refits: 0,
    report: (overall) => names.map((name) => project(overall, name, projection)),
  };
}

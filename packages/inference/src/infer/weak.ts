import { product } from '@riesz/core/columns';
import { type Graph, lookUp, mentioned } from '@riesz/core/engine';
import { total } from '../algebra/matrices';
import type { Instrumented } from '../instruments/solve';
import { coordinates } from '../instruments/two-stage';
import { isLinear } from '../prepare/linear';
import { clusteredCovariance } from '../score/covariance';
import { combineInfluence } from '../score/score';
import { combine } from '../score/terms';
import type { Adjusted, Pooled, Repeat } from './adjust';
import type { WeakMoments } from './format';
import { deltaMethod } from './joint';
import type { Readings } from './readings';

/** From about this first-stage F on, the usual interval holds its level (Lee, McCrary, Moreira and Porter). */
const STRONG = 100;

type Fitted = Pooled &
  Adjusted & { readonly instrumented: readonly Instrumented[]; readonly readings: Readings };
type Moments = Pick<WeakMoments, 'values' | 'slopes' | 'covariance'>;

/** What an estimate is a fixed linear combination of, looking no further than `leaf`. */
function linearParts(graph: Graph, name: string, leaf?: string): string[] | undefined {
  const expr = name === leaf ? undefined : graph.derived.get(name);
  if (!expr) return [name];
  const inner = mentioned(expr, 'parameter').map((own) => linearParts(graph, own, leaf));
  return isLinear(expr) && inner.every((own) => own !== undefined) ? inner.flat() : undefined;
}

/** Fieller's moment for a ratio: its numerator, less the candidate times its denominator. */
function ratioMoments(fitted: Fitted, name: string): Moments | undefined {
  const { prepared, sample, base, functionals } = fitted;
  const { firstStage } = prepared;
  if (!firstStage) return undefined;
  const { estimate, denominator } = firstStage;
  if (!linearParts(sample.graph, name, estimate)?.includes(estimate)) return undefined;
  const joint = deltaMethod(base, functionals, [name, denominator]);
  if (joint.estimates[1] ** 2 >= STRONG * joint.covariance[1][1]) return undefined;
  const scales = [joint.estimates[1], 1];
  const covariance = joint.covariance.map((row, j) =>
    row.map((value, k) => value * scales[j] * scales[k]),
  );
  return { values: [0], slopes: [joint.estimates[1]], covariance };
}

/** An instrumented regression that an estimate rests on. */
interface Link extends Instrumented {
  readonly residuals: Float64Array;
  /** The estimate's derivative in each coefficient. */
  readonly slopes: number[];
  /** How far the residuals move the estimate through those. */
  readonly step: number;
}

function average({ repeats }: Fitted, read: (repeat: Repeat) => Float64Array): Float64Array {
  return combine(
    repeats.map(() => 1 / repeats.length),
    repeats.map(read),
  );
}

function findLinks(fitted: Fitted, gradient: readonly number[]): Link[] {
  const { roots } = fitted.sample.graph;
  return fitted.instrumented.flatMap((own) => {
    const { report, space, system } = own;
    const none = new Float64Array(space.rows.length);
    const representer = average(fitted, ({ heldOut, solution }) =>
      combine(
        roots.map((_, k) => total(gradient.map((slope, m) => slope * solution.slopes[m][k]))),
        roots.map(
          ({ name }) =>
            lookUp(heldOut.roots, name).representers.get(report.regression)?.values ?? none,
        ),
      ),
    );
    const slopes = system.terms.map((term) => space.inner(representer, term.residuals));
    const part = combine(slopes, system.representers);
    if (!(space.inner(part, part) > 1e-12 * space.inner(representer, representer))) return [];
    const residuals = average(fitted, ({ heldOut }) => {
      const { target, fitted: fit } = lookUp(heldOut.stages, report.regression);
      return combine([1, -1], [target, fit]);
    });
    return { ...own, residuals, slopes, step: space.inner(part, residuals) };
  });
}

/**
 * With one coefficient, each instrument's product with the residual at the coefficient that gives
 * the candidate. The rest of the estimate's error, `direct`, blurs which coefficient that is.
 */
function momentByInstrument(
  link: Link,
  influence: Float64Array,
): [number[], number[], Float64Array[]] {
  const { space, system, residuals, slopes, step } = link;
  const [[{ residuals: regressor }], { basis }] = [system.terms, system];
  const own = space.influence(product(system.representers[0], residuals));
  const direct = combine([1, -slopes[0]], [influence, own]);
  const errors = combine([slopes[0], -step], [residuals, regressor]);
  const firstStage = coordinates(space, basis, regressor);
  const influences = [
    ...basis.map((column, l) =>
      combine([1, firstStage[l]], [space.influence(product(column, errors)), direct]),
    ),
    ...basis.map((column) => space.influence(product(column, regressor))),
  ];
  return [coordinates(space, basis, errors), firstStage, influences];
}

/**
 * With several, the estimate is by Cramer's rule a ratio over the determinant of the first stages,
 * and has Fieller's moment. That determinant's relative error is a trace.
 */
function momentOfRatio(
  links: readonly Link[],
  influence: Float64Array,
): [number[], number[], Float64Array[]] {
  const errors = links.flatMap(({ space, system: { terms, representers } }) =>
    terms.map(({ residuals }, k) => space.influence(product(representers[k], residuals))),
  );
  const relative = combine(
    errors.map(() => 1),
    errors,
  );
  const step = total(links.map((link) => link.step));
  return [[0], [1], [combine([1, -step], [influence, relative]), relative]];
}

function instrumentMoments(fitted: Fitted, name: string): Moments | undefined {
  const { sample, functionals, clusters, instrumented } = fitted;
  const isWeak = ({ report }: Instrumented): boolean => report.strength < STRONG;
  if (!instrumented.some(isWeak) || !linearParts(sample.graph, name)) return undefined;
  const { gradient } = lookUp(functionals, name);
  const links = findLinks(fitted, gradient);
  if (!links.some(isWeak)) return undefined;
  const influence = average(fitted, ({ solution }) => combineInfluence(solution, gradient));
  const [values, slopes, influences] =
    links.length === 1 && links[0].slopes.length === 1
      ? momentByInstrument(links[0], influence)
      : momentOfRatio(links, influence);
  return { values, slopes, covariance: clusteredCovariance(influences, clusters) };
}

/** The moments of each estimate whose instruments are too weak for the usual interval. */
export function findWeakMoments(fitted: Fitted): WeakMoments[] {
  const { names, estimates, covariance, adjustedSe = [], degrees = [] } = fitted.reported;
  return names.flatMap((name, j) => {
    const { scale, null: tested } = fitted.readings.get(name) ?? {};
    if (scale === 'ratio' || tested || !(covariance[j][j] > 0)) return [];
    const moments = ratioMoments(fitted, name) ?? instrumentMoments(fitted, name);
    if (!moments) return [];
    // The moments have the estimate's own correction for small samples.
    const factor = adjustedSe[j] ** 2 / covariance[j][j];
    const corrected = moments.covariance.map((row) => row.map((value) => factor * value));
    return { name, estimate: estimates[j], ...moments, covariance: corrected, degrees: degrees[j] };
  });
}

import { allRows, Frame } from '@riesz/core';
import { product } from '@riesz/core/columns';
import { apply, evaluate, exogenousInputs, number } from '@riesz/core/engine';
import { quadraticForm } from '@riesz/core/matrix';
import { chiSquaredP } from '@riesz/core/probability';
import { treatmentsOf } from '@riesz/regression';
import { combine } from '../score/terms';
import { type Equation, inEachArm } from './equation';
import type { Linear } from './linear';
import type { Space } from './space';
import { linearTerms, multiplyTerms, type Partialled, splineTerms, type Regressor } from './terms';
import { fitOutcome, project, solveOn, twoStage, type TwoStage, WEAK } from './two-stage';

/** The linear terms with curves in the regressors, and slopes that vary with the covariates. */
export interface Curved {
  readonly system: TwoStage;
  /** The instruments that it adds. */
  readonly instruments: readonly Partialled[];
  /** It has a curve only because one was asked for: the instruments say little about any. */
  readonly isWeak: boolean;
}

/** A curve is fitted if the line's residuals hint at one, and kept if it is then clear. */
const LEVELS = { hint: 0.15, clear: 0.01 };
/** So many covariates, or levels of one, may change a regressor's slope. Of more, only those that clearly do. */
const MOST_MODIFIERS = 10;

/** A regressor with the instruments' part of it, and the covariates' part, centred. */
interface Parts {
  readonly regressor: Partialled;
  readonly moved: Partialled;
  readonly expected: Float64Array;
}

function splitRegressors({ stage, space, valuesOf }: Equation, linear: Linear): Parts[] {
  const basis = space.orthonormalise(linear.instruments.map(({ residuals }) => residuals));
  // Without covariates their part is a constant, but for rounding and the folds.
  const share = Number(exogenousInputs(stage).length > 0);
  return linear.regressors.map((regressor) => ({
    regressor,
    moved: { ...regressor, residuals: project(space, basis, regressor.residuals) },
    expected: space.centre(combine([share, -share], [valuesOf(regressor), regressor.residuals])),
  }));
}

/** The covariates' linear terms, centred. Fixed effects shift only the level, and arms have their own slopes. */
function listModifiers({ study: { sample }, stage, space, valuesOf }: Equation): Regressor[] {
  const others = [...(stage.absorbed ?? []).flat(), ...treatmentsOf(sample, stage)];
  return exogenousInputs(stage)
    .filter((name) => !others.includes(name))
    .map((name) => linearTerms(sample.frame, [name], space.rows))
    .flatMap((terms) => (terms.length > MOST_MODIFIERS ? [] : terms))
    .map((term) => {
      const values = valuesOf(term);
      return { ...term, of: apply('-', term.of, number(values[0] - space.centre(values)[0])) };
    });
}

/** Functions of the instruments that a curve would leave in the residuals of a line. Long tails would hide it in noise. */
function listProbes(space: Space, parts: readonly Parts[]): Float64Array[] {
  return parts.flatMap(({ moved: { residuals: values }, expected }, k) => {
    const spread = Math.sqrt(space.inner(values, values));
    const bounded = values.map((value) => Math.tanh(value / spread / 2));
    const frame = new Frame(values.length, [['x', { values: bounded }]]);
    return [
      ...splineTerms({ label: 'x', of: { kind: 'column', name: 'x' } }, bounded).map(({ of }) =>
        evaluate(of, allRows(values.length), { frame }),
      ),
      ...parts.slice(0, k).map(({ moved }) => product(values, moved.residuals)),
      product(values, expected),
    ];
  });
}

/** The score statistic of a function of the instruments, allowing for the fitted slopes. */
function createScorer(space: Space, { system, outcome }: Linear): (probe: Float64Array) => number {
  const { residuals } = fitOutcome(space, system, outcome.residuals);
  return (probe) => {
    const centred = space.centre(probe);
    const slopes = system.terms.map((term) => -space.inner(centred, term.residuals));
    const rest = combine([1, ...slopes], [centred, ...system.representers]);
    const isNew = space.inner(rest, rest) > 1e-12 * space.inner(probe, probe);
    return isNew ? space.evidence(product(rest, residuals)) : 0;
  };
}

/** Splines in some terms and their products in pairs, with all that is quadratic first. */
function bend(terms: readonly (readonly [Regressor, Float64Array])[]): Regressor[] {
  const splines = terms.map(([term, values]) => splineTerms(term, values));
  return [
    ...splines.flatMap((own) => own.slice(0, 1)),
    ...terms.flatMap(([term], k) => terms.slice(0, k).map(([other]) => multiplyTerms(other, term))),
    ...splines.flatMap((own) => own.slice(1)),
  ];
}

/**
 * The regressors' curves, and their instruments: curves in the instruments' part of each regressor,
 * and products of those with the covariates' part. A curve in the sum of the two parts would be mostly
 * a function of the covariates, and what the learner left of that would pass for an instrument.
 */
async function partialCurves(
  equation: Equation,
  { isBinary }: Linear,
  parts: readonly Parts[],
): Promise<[curves: Partialled[], instruments: Partialled[]]> {
  const { valuesOf, stage } = equation;
  const numbers = parts.filter(({ regressor }) => regressor.of.kind === 'column');
  const curves = bend(numbers.map(({ regressor }) => [regressor, valuesOf(regressor)]));
  if (curves.length === 0) return [[], []];
  // A curve in an instrument with two values is a line in it.
  const columns = new Map(
    (isBinary ? [] : numbers).map(({ moved }) => [
      `${stage.name}: moved ${moved.label}`,
      moved.residuals,
    ]),
  );
  const bent = bend(
    [...columns].map(([name, values]) => [{ label: name, of: { kind: 'column', name } }, values]),
  );
  const { read } = await equation.regress([...curves, ...bent], columns);
  const times = (term: Partialled, by: Float64Array): Partialled => ({
    ...term,
    residuals: product(term.residuals, by),
  });
  const products = numbers.flatMap(({ moved, expected }, k) => [
    ...numbers.map((other) => times(moved, other.expected)),
    times(times(moved, expected), expected),
    ...bent.slice(k, k + 1).map((square) => times(read(square), expected)),
  ]);
  return [curves.map(read), [...bent.map(read), ...products]];
}

/** The first-stage F statistic of one more term, beyond a system that has the same instruments. */
function strengthBeyond(space: Space, system: TwoStage, { residuals }: Partialled): number {
  const { basis, terms } = system;
  const own = fitOutcome(space, system, residuals).residuals;
  const moved = project(space, basis, own);
  const signal = space.inner(moved, moved);
  if (!(signal > 1e-10 * space.inner(residuals, residuals))) return -Infinity;
  const errors = combine([1, -1], [own, moved]);
  // The errors' signs carry the clusters' correlation. Their sizes would let one far row hide a square.
  const [[spread]] = space.covariance([product(moved, space.centre(errors.map(Math.sign)))]);
  const noise = spread * space.inner(errors, errors);
  // Each spare instrument adds 1 to the statistic by chance.
  return signal ** 2 / noise - (basis.length - terms.length - 1);
}

/** The p-value of the coefficients after the first `from`. */
function testTerms(space: Space, system: TwoStage, outcome: Float64Array, from: number): number {
  const { coefficients, residuals } = fitOutcome(space, system, outcome);
  const scores = system.representers.slice(from).map((own) => product(own, residuals));
  const [square, rank] = quadraticForm(space.covariance(scores), coefficients.slice(from));
  return rank > 0 ? chiSquaredP(square, rank) : 0;
}

/** The curved fit: if it is `asked` for and exists, or else if the data clearly show it. */
export async function solveCurved(
  equation: Equation,
  linear: Linear,
  asked: boolean,
): Promise<Curved | undefined> {
  const { space, modify } = equation;
  const [parts, score] = [splitRegressors(equation, linear), createScorer(space, linear)];
  const modified = listModifiers(equation)
    .flatMap((by) =>
      parts.map((own) => ({ ...own, by, score: score(modify(own.moved, by).residuals) })),
    )
    .sort((a, b) => b.score - a.score);
  const scores = [...listProbes(space, parts).map(score), ...modified.map((own) => own.score)];
  const p = scores.length * chiSquaredP(Math.max(...scores), 1);
  if (!asked && !(p < LEVELS.hint)) return undefined;

  const [curves, bent] = await partialCurves(equation, linear, parts);
  const isClear = (own: { score: number }): boolean =>
    modified.length * chiSquaredP(own.score, 1) < LEVELS.clear;
  const leading =
    modified.length > MOST_MODIFIERS ? modified.filter(isClear).slice(0, MOST_MODIFIERS) : modified;
  const candidates = [
    ...inEachArm(equation, curves.slice(0, parts.length)),
    ...leading.map(({ regressor, by }) => modify(regressor, by)),
    ...inEachArm(equation, curves.slice(parts.length)),
  ];
  const instruments = linear.balance([
    ...inEachArm(equation, bent),
    ...leading.map(({ moved, by }) => modify(moved, by)),
  ]);
  const all = [...inEachArm(equation, linear.instruments), ...instruments];
  const lines = twoStage(space, linear.system.terms, all);
  if (!lines) return undefined;
  const extend = (system: TwoStage, term: Partialled, least: number): TwoStage | undefined =>
    strengthBeyond(space, system, term) > least
      ? solveOn(space, [...system.terms, term], system.basis)
      : undefined;
  // The problem is ill-posed, and leaving out what is barely identified regularises it. That reads no outcome.
  const system = candidates.reduce((own, term) => extend(own, term, WEAK) ?? own, lines);
  if (system === lines) {
    const [first] = asked ? candidates.flatMap((term) => extend(lines, term, -Infinity) ?? []) : [];
    return first && { system: first, instruments, isWeak: true };
  }
  // One term alone often shows what a test of them all would dilute.
  const tests = [system, ...candidates.flatMap((term) => extend(lines, term, WEAK) ?? [])].map(
    (own) => testTerms(space, own, linear.outcome.residuals, lines.terms.length),
  );
  const isCurved = asked || tests.length * Math.min(...tests) < LEVELS.clear;
  return isCurved ? { system, instruments, isWeak: false } : undefined;
}

import { checkOptions, type Fit, type Learner, type Problem, RieszError } from '@riesz/core';
import { cholesky, type Cholesky, solve } from '@riesz/core/matrix';
import { counted } from '@riesz/core/messages';
import { cellName, locate } from '../problem/cells';
import { type Design, type ProblemDesign, separateDesign } from '../design/design';
import { evaluate, predictor } from '../design/evaluate';
import { accumulate, LINEAR_COST, type Moments, pool } from '../design/moments';
import { writeLinear } from '../design/write';
import { maximiseLikelihood, minimiseCheckLoss, type Refit } from './unpenalised';

/**
 * Least squares: unpenalised, linear in each input, and fitted apart in each observed combination
 * of the marked treatments. Redundant columns are dropped.
 */
export function ols(options: Record<string, never> = {}): Learner {
  checkOptions('ols', options, {});
  return {
    name: 'ols',
    losses: ['squared', 'logit', 'quantile'],
    parametric: true,
    cost: LINEAR_COST,
    spec: { name: 'ols' },
    fit: fitLeastSquares,
  };
}

function fitLeastSquares(problem: Problem): Fit {
  const design = separateDesign(problem);
  const { size } = design.basis;
  const { weight, linearWeight } = design.census;
  const empty = weight.findIndex((total, cell) => total === 0 && linearWeight[cell] > 0);
  if (empty >= 0) throw emptyCell(cellName(problem.points, design.cellOfPoint.indexOf(empty)));

  // Only `q` decides what is redundant, so a regression and its representer keep the same columns.
  const [moments] = accumulate(design, problem);
  const factors = moments.map(({ gram }) => cholesky(gram, size));
  refuseThinCells(problem, design, moments, factors);
  const { loss, role } = problem;
  const refit: Refit = (q, l) => {
    const [reweighted] = accumulate(design, { ...problem, q, l });
    const parameters = solveGroups(
      reweighted.map(({ gram }, g) =>
        cholesky(gram, size, { among: factors[g].kept, tolerance: 1e-15 }),
      ),
      reweighted,
      size,
    );
    return { parameters, index: evaluate(design, parameters, problem.points, design.cellOfPoint) };
  };
  const coefficients =
    loss.kind === 'squared'
      ? solveGroups(factors, moments, size)
      : loss.kind === 'logit'
        ? maximiseLikelihood(problem, refit, (design.groups + 1) * size)
        : minimiseCheckLoss(problem, loss.level, refit);
  const predict = predictor(design, coefficients, loss.kind);
  return {
    leastSquares: true,
    summary: { learner: 'ols', terms: factors.reduce((n, { kept }) => n + kept.length, 0) },
    predict: role === 'regression' ? withinCells(design, predict) : predict,
    write: (add) => writeLinear(add, design, coefficients),
  };
}

function solveGroups(
  factors: readonly Cholesky[],
  moments: readonly Moments[],
  size: number,
): Float64Array {
  const coefficients = new Float64Array((factors.length + 1) * size);
  factors.forEach((factor, g) => coefficients.set(solve(factor, moments[g].linear), g * size));
  return coefficients;
}

/** Refuses to predict in a cell that had no training rows. */
function withinCells(
  { branches, groups, groupOfCell }: Design,
  predict: Fit['predict'],
): Fit['predict'] {
  return (points) => {
    const cells = locate(branches, points);
    for (let i = 0; i < cells.length; i++) {
      if (groupOfCell[cells[i] + 1] === groups) throw emptyCell(cellName(points, i));
    }
    return predict(points);
  };
}

function emptyCell(name: string): RieszError {
  return new RieszError(
    'empty-cell',
    `No training row ${name ? `has ${name}` : 'has any weight'}, so least squares has no fit there. ` +
      'Ask only for treatments that occur in the data, or use fewer folds if this one is rare.',
  );
}

/** A cell is too thin when columns were dropped only because it ran out of rows. */
function refuseThinCells(
  { points }: Problem,
  { basis, groups, groupOfCell, cellOfPoint, census }: ProblemDesign,
  moments: readonly Moments[],
  factors: readonly Cholesky[],
): void {
  const fitted = [...census.rows.keys()].filter((cell) => groupOfCell[cell + 1] < groups);
  const full = fitted.filter((c) => factors[groupOfCell[c + 1]].kept.length >= census.rows[c]);
  if (full.length === 0) return;
  const { size } = basis;
  const { gram } = pool(moments, size);
  const rank = cholesky(gram, size).kept.length;
  const allRows = fitted.reduce((total, cell) => total + census.rows[cell], 0);
  const needed =
    rank < allRows ? rank : gram.filter((value, at) => at % (size + 1) === 0 && value > 0).length;
  const thin = full.find((cell) => census.rows[cell] < needed);
  if (thin === undefined) return;
  const name = cellName(points, cellOfPoint.indexOf(thin));
  throw new RieszError(
    'thin-cell',
    `Least squares needs ${counted(needed, 'coefficient')}${name && ` where ${name}`}, but has only ` +
      `${counted(census.rows[thin], 'training row')}. Use fewer inputs, or a penalised learner such as "lasso".`,
  );
}

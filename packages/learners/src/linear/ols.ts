import {
  checkOptions,
  counted,
  type Fit,
  type Learner,
  type Problem,
  RieszError,
} from '@riesz/core';
import { cholesky, type Cholesky, solve } from './cholesky';
import { cellName, locate } from './design/cells';
import { type Layout, separateLayout } from './design/design';
import { designOf, evaluate } from './design/evaluate';
import { accumulate, type Moments, pool } from './design/moments';

/**
 * Least squares: unpenalised, linear in each input, and fitted apart in each observed combination
 * of the marked treatments. Redundant columns are dropped.
 */
export function ols(options: Record<string, never> = {}): Learner {
  checkOptions('ols', options, {});
  return {
    name: 'ols',
    losses: ['squared'],
    spec: { name: 'ols' },
    fit: fitLeastSquares,
  };
}

function fitLeastSquares(problem: Problem): Fit {
  const layout = separateLayout(problem);
  const { size } = layout.basis;
  const { mass, demand } = layout.census;
  const empty = mass.findIndex((total, cell) => total === 0 && demand[cell] > 0);
  if (empty >= 0) throw emptyCell(cellName(problem.points, layout.cellOfPoint.indexOf(empty)));

  // Only `q` decides what is redundant, so a regression and its representer keep the same columns.
  const [moments] = accumulate(layout, problem);
  const factors = moments.map(({ gram }) => cholesky(gram, size));
  refuseThinCells(problem, layout, moments, factors);
  const coefficients = new Float64Array((layout.groups + 1) * size);
  factors.forEach((factor, g) => coefficients.set(solve(factor, moments[g].linear), g * size));

  const design = designOf(layout);
  const { role } = problem;
  return {
    summary: { learner: 'ols', terms: factors.reduce((n, { kept }) => n + kept.length, 0) },
    predict(points) {
      const cells = locate(design.branches, points);
      if (role === 'regression') {
        const stray = cells.findIndex((cell) => design.groupOfCell[cell + 1] === design.groups);
        if (stray >= 0) throw emptyCell(cellName(points, stray));
      }
      return evaluate(design, coefficients, points, cells);
    },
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
  { basis, groups, groupOfCell, cellOfPoint, census }: Layout,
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

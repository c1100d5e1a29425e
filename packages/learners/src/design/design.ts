import { type Problem, sum } from '@riesz/core';
import { type Basis, createBasis, isCurved, observedLevels, type Terms } from './basis';
import { type Cells, findCells } from '../problem/cells';
import { type Census, takeCensus } from '../problem/census';
import { firstPositions, pilotPositions, takePilot } from '../problem/pilot';

/** A linear function of the basis in each group, a group being one cell or several thin ones. */
export interface Design {
  readonly basis: Basis;
  readonly branches: Cells['branches'];
  readonly groups: number;
  /**
   * The group of cell `c` is at `c + 1`, and at 0 that of a cell never seen. The number `groups`
   * stands for none: such points take no part in the fit.
   */
  readonly groupOfCell: Int32Array;
}

/** A design, and where one problem's points fall in it. */
export interface Placement extends Design {
  readonly cellOfPoint: Int32Array;
}

export interface ProblemDesign extends Placement {
  readonly census: Census;
}

/** One function for all of so many points. */
export function singleGroup(basis: Basis, points: number): Placement {
  const groupOfCell = new Int32Array(2);
  return { basis, branches: [], groups: 1, groupOfCell, cellOfPoint: new Int32Array(points) };
}

/** A regression's cell with fewer units shares its intercept with the other thin cells. */
const WELL_FILLED = 10;
const MOST_LEVELS = 500;

/** A representer is exactly zero in a cell where `l` is, and has no finite value where `q` is. */
function liveCells({ role }: Problem, { weight, linearWeight }: Census): number[] {
  return [...weight.keys()].filter(
    (c) => weight[c] > 0 && (role === 'regression' || linearWeight[c] > 0),
  );
}

function inputsWhere({ points }: Problem, treatment: boolean): number[] {
  return [...points.inputs.keys()].filter((k) => points.inputs[k].treatment === treatment);
}

/** Least squares: a group for each cell, and a reference level for each category. */
export function separateDesign(problem: Problem): ProblemDesign {
  const { points, q } = problem;
  const cells = findCells(points);
  const census = takeCensus(problem, cells);
  const live = liveCells(problem, census);
  const groupOfCell = new Int32Array(cells.count + 1).fill(live.length);
  live.forEach((cell, group) => (groupOfCell[cell + 1] = group));
  const basis = createBasis(takePilot(points, q, firstPositions(q, 256)), {
    inputs: inputsWhere(problem, false),
    dummyLevels: (input) => observedLevels(points, q, input).levels.slice(1),
  });
  const { branches, ofPoint: cellOfPoint } = cells;
  return { basis, branches, groups: live.length, groupOfCell, cellOfPoint, census };
}

/** Every common level has a dummy, so that no level is the one that the others shrink towards. */
export function symmetricLevels(
  { points, q }: Pick<Problem, 'points' | 'q'>,
  input: number,
  most = MOST_LEVELS,
): number[] {
  const { levels, weight } = observedLevels(points, q, input);
  if (levels.length <= 2) return levels.slice(1);
  return levels.length <= most
    ? levels
    : levels.sort((a, b) => weight[b] - weight[a]).slice(0, most);
}

/**
 * Penalised fits: a group for each of the best-filled cells, and one for all the rest, within
 * which the treatments act through their own terms.
 */
export function pooledDesign(problem: Problem, terms: Terms): ProblemDesign {
  const { points, q, role } = problem;
  const cells = findCells(points);
  const census = takeCensus(problem, cells);
  const live = liveCells(problem, census);
  const weight = role === 'regression' ? census.weight : census.linearWeight;
  const own = live
    .filter((cell) => role === 'representer' || census.units[cell] >= WELL_FILLED)
    .sort((a, b) =>
      Math.abs(weight[a] - weight[b]) > 1e-9 * weight[a] ? weight[b] - weight[a] : 0,
    )
    .slice(0, role === 'regression' ? 16 : 64);
  const rest = live.length - own.length;
  const groups = own.length + Math.min(rest, 1);
  const groupOfCell = new Int32Array(cells.count + 1).fill(
    rest > 1 && role === 'regression' ? own.length : groups,
  );
  for (const cell of live) groupOfCell[cell + 1] = own.length;
  own.forEach((cell, group) => (groupOfCell[cell + 1] = group));

  const modifiers = rest > 1 ? inputsWhere(problem, true).reverse() : [];
  const positions =
    isCurved(terms) || rest > 1 ? pilotPositions(problem, 4096) : firstPositions(q, 64);
  const basis = createBasis(takePilot(points, q, positions), {
    ...terms,
    inputs: [...inputsWhere(problem, false), ...modifiers],
    modifiers,
    dummyLevels: (input) => symmetricLevels(problem, input),
  });
  return {
    basis,
    branches: cells.branches,
    groups,
    groupOfCell,
    cellOfPoint: cells.ofPoint,
    census,
  };
}

/** Gives the points of no group the average of the groups' functions. */
export function fillUnseen(design: ProblemDesign, coefficients: Float64Array): void {
  const { basis, groups, groupOfCell, census } = design;
  const total = sum(census.weight);
  census.weight.forEach((weight, cell) => {
    if (weight === 0) return;
    const from = groupOfCell[cell + 1] * basis.size;
    for (let k = 0; k < basis.size; k++) {
      coefficients[groups * basis.size + k] += (weight / total) * coefficients[from + k];
    }
  });
}

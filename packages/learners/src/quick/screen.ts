import {
  allRows,
  deriveSeed,
  dot,
  type FitContext,
  gather,
  type Points,
  positionsWhere,
  type Problem,
  readInput,
  sum,
  takeProblem,
  unitDraw,
} from '@riesz/core';
import { gatherRows } from '@riesz/core/columns';
import { effectiveSize } from '../problem/units';
import { defaultBins } from '../trees/bins';
import { findCells, positionsByCell } from '../problem/cells';
import { encode, createGrid } from '../trees/grid';
import { createObjective } from '../losses/objective';
import { commonLevels } from './levels';
import { findProducts } from './products';
import { confirm, project, type Residuals } from './residuals';
import { findShapes } from './shapes';
import { type Standardised, standardise, score, type Term } from './terms';

/** Past this many units a sample of them is screened. */
const MOST_UNITS = 30_000;
const LEAST_UNITS = 30;
const MOST_GROUPS = 8;
/** Products are sought among so many inputs: those most correlated with the fit. */
const MOST_FACTORS = 20;
/** The first so many terms may be factors of further products. */
const MOST_PARENTS = 6;
/** A curve in the index mimics curves in its inputs, so it goes first only if it gains far more. */
const INDEX_HANDICAP = 0.3;

/** The part of a problem that is screened. */
export function screeningSample(problem: Problem, seed: number): Problem {
  const { units } = problem;
  const share = MOST_UNITS / effectiveSize(problem);
  if (share >= 1) return problem;
  const draw = deriveSeed(seed, 'screen');
  return takeProblem(
    problem,
    positionsWhere(units.length, (j) => unitDraw(draw, units[j]) < share),
  );
}

/** The largest treatment cells, and for a regression all the points together as well. */
function screeningGroups(problem: Problem): Pick<Residuals, 'positions' | 'size'>[] {
  const { points, q, l, units, role } = problem;
  const cells = findCells(points);
  const lists = positionsByCell(cells, points);
  if (role === 'regression' && cells.count > 1) lists.push(allRows(q.length));
  return lists
    .filter((positions) => positions.some((j) => l[j] !== 0))
    .map((positions) => ({
      positions,
      size: effectiveSize({ q: gather(q, positions), units: gatherRows(units, positions) }),
    }))
    .filter(({ size }) => size >= LEAST_UNITS)
    .sort((a, b) => b.size - a.size)
    .slice(0, MOST_GROUPS);
}

function scored(points: Points, factor: Standardised): [Standardised, Float64Array] {
  const values = readInput(points, factor.input);
  for (let j = 0; j < values.length; j++) values[j] = score(factor, values[j]);
  return [factor, values];
}

function leading(scores: readonly Float64Array[], q: Float64Array, fitted: Float64Array): number[] {
  const inputs = [...scores.keys()];
  if (inputs.length <= MOST_FACTORS) return inputs;
  const mean = dot(q, fitted) / sum(q);
  const centred = fitted.map((value, j) => q[j] * (value - mean));
  const strength = scores.map((values) => Math.abs(dot(values, centred)));
  inputs.sort((a, b) => strength[b] - strength[a]);
  return inputs.slice(0, MOST_FACTORS).sort((a, b) => a - b);
}

/**
 * Prepares to search a problem, whose last input is the index, for nonlinear terms. The search takes
 * a fit's scores at the points, and gives the steps, bends, squares and products that its residuals
 * call for, best supported first.
 */
export function screenFor(
  problem: Problem,
  cache: FitContext['cache'],
): (fitted: Float64Array, widened: Points) => Term[] {
  const { points, q, units, role } = problem;
  const index = points.inputs.length - 1;
  const numeric = points.inputs.flatMap((input, k) => (input.treatment || input.levels ? [] : [k]));
  const bins = Math.max(role === 'regression' ? 64 : 32, defaultBins(effectiveSize(problem)));
  const grid = createGrid(points, numeric, bins, cache);
  const levels = commonLevels(problem).map((factor) => scored(points, factor));
  const groups = grid.width + levels.length > 0 ? screeningGroups(problem) : [];
  if (groups.length === 0) return () => [];
  const sample = { grid, codes: encode(grid, points), pairs: new Float64Array(2 * q.length) };
  const standardised = grid.inputs.map((input) => scored(points, standardise(points, q, input)));
  const direction = new Float64Array(q.length);
  const objective = createObjective(problem);
  // The largest of m squared normals is about 2 log m, and an input has some five distinct shapes.
  const chance = 2 * Math.log((5 * grid.inputs.length + levels.length) * groups.length);
  return (fitted, widened) => {
    // A term that is missed is bias and a false one only noise, so a regression's first search is
    // lenient. Later ones could build on false terms. A representer's gradients are far from normal.
    const margin = widened.inputs.length > points.inputs.length ? 4 : 1;
    const threshold = role === 'regression' ? chance + margin : 1.5 * chance + 4;
    objective.differentiate(fitted, allRows(q.length), sample.pairs);
    const parents = [...widened.inputs.keys()].slice(points.inputs.length).slice(0, MOST_PARENTS);
    const all = [
      ...standardised,
      ...levels,
      ...parents.map((input) => scored(widened, standardise(widened, q, input))),
    ];
    const factors = all.map(([factor]) => factor);
    const scores = all.map(([, values]) => values);
    const paired = [
      ...leading(scores.slice(0, standardised.length), q, fitted),
      ...[...all.keys()].slice(standardised.length),
    ];
    const found = groups.flatMap(({ positions, size }) => {
      const group = { sample, units, positions, direction: direction.fill(1) };
      const { variance, curvature } = project(group);
      const residuals = {
        ...group,
        size,
        factors,
        scores,
        threshold,
        dispersion: variance / curvature,
      };
      const shapes = grid.bins.flatMap(({ count }, k) =>
        count > 2 ? findShapes(residuals, k) : [],
      );
      const findings = [...shapes, ...findProducts(residuals, paired)].map((each) =>
        each.term.inputs.includes(index) ? { ...each, gain: INDEX_HANDICAP * each.gain } : each,
      );
      return confirm(findings, residuals);
    });
    return found.sort((a, b) => b.evidence - a.evidence).map(({ term }) => term);
  };
}

import { createRandom, dot } from '@riesz/core';
import { cholesky, solve } from '@riesz/core/matrix';
import { BLOCK, Program, withColumns } from '../../simd/columns';
import { roundUp } from '../../simd/kernel';
import { type Feature, tabulate } from '../features';
import type { Training } from '../training';

/** A direction in the covariates, and the part of the residuals' squares that a curve along it explains. */
export interface Sighting {
  readonly coefficients: Float64Array;
  readonly gain: number;
}

/** The smoother's grid has this many points to a standard deviation, out to `REACH` of them. */
const FINENESS = 4;
const REACH = 3;
const POINTS = 2 * REACH * FINENESS + 1;
const WINDOW = [0.14, 0.61, 1, 0.61, 0.14];
/** It shrinks the curve to zero where fewer rows than this lie. */
const FEW_ROWS = 10;
/** How many directions are followed in each heat, and for how many steps. */
const HEATS = [
  { followed: 24, steps: 2 },
  { followed: 9, steps: 3 },
  { followed: 3, steps: 5 },
];
/** With fewer lines than this, there are fewer directions to follow. */
const MANY_LINES = 8;
/** A step turns a direction by at most this angle's tangent. */
const LONGEST_STEP = 0.8;
/** Added to each covariate's unit variance, so that near copies get no huge opposite weights. */
const RIDGE = 0.02;

function smooth(values: Float64Array): Float64Array {
  const smoothed = new Float64Array(POINTS);
  for (let g = 0; g < POINTS; g++) {
    for (let k = Math.max(0, 2 - g); k < Math.min(WINDOW.length, POINTS + 2 - g); k++)
      smoothed[g] += WINDOW[k] * values[g + k - 2];
  }
  return smoothed;
}

/** Each row's nearest point of the grid. In a loop of its own, the sums below do not wait for it. */
function roundPlaces(places: Float32Array, into: Uint8Array): Uint8Array {
  for (let j = 0; j < into.length; j++) into[j] = places[j] + 0.5;
  return into;
}

/** The residuals' local mean at each point of the grid, from each row's nearest one. */
function fitCurve(nearest: Uint8Array, q: Float64Array, residuals: Float64Array): Float64Array {
  const [totals, weights] = [new Float64Array(POINTS), new Float64Array(POINTS)];
  for (let j = 0; j < q.length; j++) {
    const g = nearest[j];
    const weight = weights[g] + q[j];
    totals[g] += residuals[j];
    weights[g] = weight;
  }
  const near = smooth(weights);
  return smooth(totals).map((total, g) => total / (near[g] + FEW_ROWS));
}

/** Replaces each row's place by its pull along the curve. Returns the curve's gain, and its squared rises. */
function pullAlong(
  curve: Float64Array,
  places: Float32Array,
  q: Float64Array,
  residuals: Float64Array,
): [number, number] {
  let gain = 0;
  let steepness = 1e-12;
  for (let j = 0; j < q.length; j++) {
    const g = places[j] | 0;
    const rise = curve[g + 1] - curve[g];
    const fitted = curve[g] + rise * (places[j] - g);
    const left = residuals[j] - q[j] * fitted;
    gain += fitted * (residuals[j] + left);
    steepness += q[j] * rise * rise;
    places[j] = rise * left;
  }
  return [gain, steepness];
}

/**
 * Projection pursuit with a crude smoother, which is cheap enough to start from a hint, from single
 * covariates and from directions at random. Returns the best direction for some residuals.
 */
export function createScout(
  { variables, points, q, gram, size }: Training,
  lines: readonly Feature[],
): (residuals: Float64Array, hint: Float64Array) => Sighting {
  const [design, count] = [{ axes: variables, features: lines }, lines.length];
  const [table, matrix] = [tabulate(design, points), gram(design)];
  const covariance = new Float64Array(count * count).map((_, at) => {
    const [i, j] = [Math.floor(at / count), at % count];
    return matrix[Math.max(i, j) * roundUp(count, 4) + Math.min(i, j)] / size + RIDGE * +(i === j);
  });
  const rows = lines.map((_, i) => covariance.subarray(i * count, (i + 1) * count));
  const length = (w: Float64Array): number =>
    Math.sqrt(
      dot(
        w,
        w.map((_, i) => dot(rows[i], w)),
      ),
    );
  const factor = cholesky(covariance, count);
  const random = createRandom(0);
  // Each column of the table takes so many blocks, one after another, as do the zeros before them.
  const tall = Math.ceil(q.length / BLOCK);
  const PLACES = (count + 1) * tall;
  const terms = lines.flatMap((_, f) => [(f + 1) * tall, f]);
  const [project, pull] = [new Program(), new Program()];
  project.combine(PLACES, terms);
  project.rescale(PLACES, PLACES, FINENESS, REACH * FINENESS);
  project.clamp(PLACES, PLACES, 0, POINTS - 1.001);
  pull.addDots(PLACES, terms);
  const nearest = new Uint8Array(q.length);

  return (residuals, hint) =>
    withColumns(
      [project, pull],
      { columns: PLACES + tall, sums: count },
      ({ values, sums, run }) => {
        table.forEach((column, f) => values.set(column, (f + 1) * tall * BLOCK));
        const places = values.subarray(PLACES * BLOCK);

        /** One Gauss–Newton step, whose curvature is taken to be the covariates' own covariance. */
        function step({ coefficients }: Sighting): Sighting {
          const norm = length(coefficients) || 1;
          const w = coefficients.map((own) => own / norm);
          sums.set(w);
          run(project, q.length);
          const curve = fitCurve(roundPlaces(places, nearest), q, residuals);
          const [gain, steepness] = pullAlong(curve, places, q, residuals);
          sums.fill(0);
          run(pull, q.length);
          const turn = solve(
            factor,
            sums.map((own) => own / (steepness * FINENESS)),
          );
          const share = Math.min(1, LONGEST_STEP / length(turn));
          return { coefficients: w.map((own, f) => own + share * turn[f]), gain };
        }

        const thinned = (followed: number): number =>
          Math.ceil(followed * Math.min(1, count / MANY_LINES));
        const most = thinned(HEATS[0].followed);
        let field = Array.from({ length: most }, (_, k): Sighting => {
          const isSingle = k <= Math.min(count, most / 2);
          const coefficients =
            k === 0 ? hint : hint.map((_own, f) => (isSingle ? +(f === k - 1) : random.normal()));
          return { coefficients, gain: 0 };
        });
        for (const { followed, steps } of HEATS) {
          field = field.slice(0, thinned(followed));
          for (let k = 0; k < steps; k++) field = field.map(step);
          field.sort((a, b) => b.gain - a.gain);
        }
        return field[0];
      },
    );
}

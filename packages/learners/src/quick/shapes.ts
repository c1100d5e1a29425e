import { squaredZ, type Finding, project, type Residuals } from './residuals';
import { clamp, type Standardised, product, ramp, step, type Term } from './terms';

const MOST_TERMS = 3;
/** A step or a bend needs this many units, and this share of the group, on each side. */
const LEAST_UNITS = 10;
const LEAST_SHARE = 0.03;

/** Half the width of each ramp that is tried in place of a step, in spreads. */
const RAMPS = [0.25, 0.5, 0.8, 1.2];

/** One input's bins: the gradient, curvature and mean standardised value of each. */
interface Profile {
  readonly gradient: number[];
  readonly curvature: number[];
  readonly x: number[];
  /** The functions of the bins that are accounted for, orthonormal under `curvature`. */
  readonly basis: number[][];
}

/** A term, and its value in each bin. */
interface Shape {
  readonly term: Term;
  readonly values: number[];
}

/** Shapes that agree on every occupied bin tie. The first tried then wins, whatever rounding says. */
const beats = (gain: number, other: number): boolean => gain > other * (1 + 1e-7);

function sumByBin({ sample, positions, scores }: Residuals, input: number): Profile {
  const { codes, pairs, grid } = sample;
  const zeros = (): number[] => new Array<number>(grid.bins[input].count).fill(0.5).fill(0);
  const [gradient, curvature, x, counts] = [zeros(), zeros(), zeros(), zeros()];
  const column = scores[input];
  for (let i = 0; i < positions.length; i++) {
    const point = positions[i];
    const bin = codes[point * grid.width + input];
    gradient[bin] += pairs[2 * point];
    curvature[bin] += pairs[2 * point + 1];
    x[bin] += column[point];
    counts[bin]++;
  }
  for (let bin = 0; bin < x.length; bin++) x[bin] /= counts[bin] || 1;
  return { gradient, curvature, x, basis: [] };
}

function inner(curvature: number[], a: number[], b: number[]): number {
  let total = 0;
  for (let bin = 0; bin < curvature.length; bin++) total += curvature[bin] * a[bin] * b[bin];
  return total;
}

/** The part of `values` that the basis does not span, scaled to length one; zero if there is none. */
function novelPart({ curvature, basis }: Profile, values: number[]): number[] {
  const rest = values.slice();
  for (const known of basis) {
    const along = inner(curvature, known, rest);
    for (let bin = 0; bin < rest.length; bin++) rest[bin] -= along * known[bin];
  }
  const length = inner(curvature, rest, rest);
  const scale = length > 1e-8 * inner(curvature, values, values) ? 1 / Math.sqrt(length) : 0;
  for (let bin = 0; bin < rest.length; bin++) rest[bin] *= scale;
  return rest;
}

function gradientAlong({ gradient }: Profile, direction: number[]): number {
  let total = 0;
  for (let bin = 0; bin < gradient.length; bin++) total += gradient[bin] * direction[bin];
  return total;
}

/** Adds a direction to the basis, and takes out of the gradient what a fit along it would. */
function accountFor(profile: Profile, direction: number[]): void {
  const { gradient, curvature, basis } = profile;
  const along = gradientAlong(profile, direction);
  for (let bin = 0; bin < gradient.length; bin++)
    gradient[bin] -= along * curvature[bin] * direction[bin];
  basis.push(direction);
}

function rampsAround(
  knot: number,
  { input, name, mean, spread }: Standardised,
  x: number[],
): Shape[] {
  return RAMPS.map((half) => {
    const term = ramp(input, name, knot - half * spread, knot + half * spread);
    return { term, values: x.map((value) => clamp(value - (knot - mean) / spread, -half, half)) };
  });
}

/** The step and the bend that would lower the loss the most, from running sums over the bins. */
function bestKnots(profile: Profile, residuals: Residuals, input: number): Shape[] {
  const { gradient, curvature, x, basis } = profile;
  const { edges } = residuals.sample.grid.bins[input];
  const factor = residuals.factors[input];
  const total = curvature.reduce((a, b) => a + b);
  const least = total * Math.max(LEAST_SHARE, LEAST_UNITS / residuals.size);
  const along = basis.map(() => 0);
  const alongX = basis.map(() => 0);
  const best = { step: 0, stepGain: 0, bend: 0, bendGain: 0, side: 1 };
  let [g, gx, h, hx, hxx] = [0, 0, 0, 0, 0];
  for (let bin = x.length - 1; bin > 0; bin--) {
    g += gradient[bin];
    gx += gradient[bin] * x[bin];
    h += curvature[bin];
    hx += curvature[bin] * x[bin];
    hxx += curvature[bin] * x[bin] * x[bin];
    const knot = (edges[bin - 1] - factor.mean) / factor.spread;
    let stepLength = h;
    let bendLength = hxx - 2 * knot * hx + knot * knot * h;
    for (let k = 0; k < basis.length; k++) {
      along[k] += curvature[bin] * basis[k][bin];
      alongX[k] += curvature[bin] * basis[k][bin] * x[bin];
      stepLength -= along[k] * along[k];
      bendLength -= (alongX[k] - knot * along[k]) * (alongX[k] - knot * along[k]);
    }
    if (h < least || total - h < least) continue;
    const stepGain = stepLength > least / 4 ? (g * g) / stepLength : 0;
    const bendGain =
      bendLength > 1e-8 * total ? ((gx - knot * g) * (gx - knot * g)) / bendLength : 0;
    if (beats(stepGain, best.stepGain)) [best.step, best.stepGain] = [bin, stepGain];
    if (beats(bendGain, best.bendGain)) {
      // The slope goes on the thinner side, where it is least like the input itself.
      [best.bend, best.bendGain, best.side] = [bin, bendGain, 2 * h < total ? 1 : -1];
    }
  }
  const shapes: Shape[] = [];
  if (best.step > 0) {
    const term = step(factor.input, factor.name, edges[best.step - 1]);
    shapes.push({ term, values: x.map((_, bin) => Number(bin >= best.step)) });
    // A step fitted to a smooth rise would leave a staircase to be built.
    const promising = best.stepGain > (residuals.threshold * residuals.dispersion) / 2;
    if (promising) shapes.push(...rampsAround(edges[best.step - 1], factor, x));
  }
  if (best.bend > 0) {
    const ends =
      best.side > 0 ? [edges[best.bend - 1], Infinity] : [-Infinity, edges[best.bend - 1]];
    const term = ramp(factor.input, factor.name, ends[0], ends[1]);
    const knot = (edges[best.bend - 1] - factor.mean) / factor.spread;
    shapes.push({ term, values: x.map((value, bin) => (bin >= best.bend ? value - knot : 0)) });
  }
  return shapes;
}

/** The steps, bends and square of one input that the residuals call for, beyond a straight line. */
export function findShapes(residuals: Residuals, input: number): Finding[] {
  const { sample, positions, direction, factors, threshold, dispersion } = residuals;
  const { codes, grid } = sample;
  const profile = sumByBin(residuals, input);
  const { x } = profile;
  for (const known of [x.map(() => 1), x]) accountFor(profile, novelPart(profile, known));
  const square = { term: product(factors[input], factors[input]), values: x.map((v) => v * v) };
  const findings: Finding[] = [];
  while (findings.length < MOST_TERMS) {
    const best = [square, ...bestKnots(profile, residuals, input)]
      .map(({ term, values }) => {
        const novel = novelPart(profile, values);
        const writeDirection = (): void => {
          for (let i = 0; i < positions.length; i++) {
            direction[i] = novel[codes[positions[i] * grid.width + input]];
          }
        };
        return { term, novel, writeDirection, gain: gradientAlong(profile, novel) ** 2 };
      })
      // The evidence is at most gain / dispersion, which spares most passes over the points.
      .filter(({ gain }) => gain > threshold * dispersion)
      .sort((a, b) => Number(beats(b.gain, a.gain)) - Number(beats(a.gain, b.gain)))
      .find(({ writeDirection }) => {
        writeDirection();
        return squaredZ(project(residuals), residuals) > threshold;
      });
    if (!best) break;
    findings.push(best);
    accountFor(profile, best.novel);
  }
  return findings;
}

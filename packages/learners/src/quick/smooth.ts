import { allRows, deriveSeed, type Fit, type FitContext, type Problem } from '@riesz/core';
import { effectiveSize } from '../problem/units';
import { type Axis, drawLandmarks, gaussianBumps } from '../design/landmarks';
import { fitRidge } from '../kernel/ridge';
import { createBasis, extendBasis } from '../design/basis';
import { singleGroup, symmetricLevels } from '../design/design';
import { predictor } from '../design/evaluate';
import { pilotPositions, takePilot } from '../problem/pilot';
import { fromScores, toScores } from '../losses/link';
import { createObjective } from '../losses/objective';
import { type Expansion, inBlocks } from './expand';
import { screeningSample } from './screen';

const MOST_AXES = 6;
const MOST_LANDMARKS = 150;
const MOST_LEVELS = 24;
const PENALTIES = Array.from({ length: 8 }, (_, step) => 0.25 ** (step + 2));
/** In the kernel's exponent: the total weight of the covariates, and that of each treatment. */
const COVARIATES = 1.2;
const TREATMENT = 0.03;

/** The squared loss whose minimum is a Newton step from the fit, on points with the fit's terms. */
function remainder(problem: Problem, { fit, widen }: Expansion): Problem {
  const { loss, points, q, l } = problem;
  const pairs = new Float64Array(2 * q.length);
  createObjective(problem).differentiate(
    toScores(loss, fit.predict(points)),
    allRows(q.length),
    pairs,
  );
  return {
    ...problem,
    loss: { kind: 'squared' },
    points: widen(points),
    l: l.map((_, j) => pairs[2 * j]),
    q: q.map((_, j) => pairs[2 * j + 1]),
  };
}

/**
 * A product is often the first sign of a smooth surface in several inputs, which trees follow badly.
 * This adds kernel ridge in the few inputs that have terms, if it lowers the held-out loss. The
 * terms enter too, so that the kernel can take their place.
 */
export function smooth(problem: Problem, { seed }: FitContext, start: Expansion): Fit | undefined {
  const { role, loss, points } = problem;
  const { fit, terms, widen } = start;
  const own = points.inputs.length;
  const curved = [...new Set(terms.flatMap((term) => term.inputs))]
    .filter((input) => input < own && !points.inputs[input].levels)
    .slice(0, MOST_AXES);
  const interacts = terms.some(({ inputs: [a, b] }) => a !== b);
  if (role !== 'regression' || loss.kind === 'quantile' || !interacts || curved.length < 2) return;

  const rest = remainder(screeningSample(problem, seed), start);
  const { inputs } = rest.points;
  const lines = createBasis(takePilot(rest.points, rest.q, pilotPositions(rest, 4096)), {
    inputs: [...inputs.keys()].filter((k) => k >= own || inputs[k].treatment || curved.includes(k)),
    dummyLevels: (input) => symmetricLevels(rest, input, MOST_LEVELS),
    denseLevels: MOST_LEVELS,
  });
  const axes = lines.lines.flatMap(({ input, scale }, line): Axis[] => {
    const weight = inputs[input].treatment ? TREATMENT / scale ** 2 : COVARIATES / curved.length;
    return input < own ? [{ feature: line + 1, weight }] : [];
  });
  const count = Math.min(MOST_LANDMARKS, Math.round(36 + 1.5 * Math.sqrt(effectiveSize(rest))));
  const landmarks = drawLandmarks(lines, rest, count, deriveSeed(seed, 'landmarks'));
  const bumps = gaussianBumps(landmarks, axes);
  const basis = extendBasis(lines, [], [bumps]);
  const folds = { count: 4, seed: deriveSeed(seed, 'smooth') };
  const { gain, coefficients } = fitRidge(basis, bumps.norm, rest, folds, PENALTIES);
  if (!(gain > 0)) return;

  const correction = predictor(singleGroup(basis, 0), coefficients);
  return {
    summary: fit.summary,
    predict(at) {
      const scores = toScores(loss, fit.predict(at));
      const added = inBlocks(at, (block) => correction(widen(block)));
      for (let j = 0; j < scores.length; j++) scores[j] += added[j];
      return fromScores(loss, scores);
    },
  };
}

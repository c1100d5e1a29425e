import { criticalValue } from '@riesz/core/probability';
import { combine, type Slopes, weigh } from './event-study';
import { bisect, findLeast, upperTail } from './numerics';

/** An estimator that no linear trend moves, with its largest bias when each bend is at most 1. */
interface Candidate {
  readonly estimate: number;
  readonly se: number;
  readonly bias: number;
}

const PENALTIES = 400;
const SWEEPS = 2000;

/** With fewer degrees of freedom for each weight, choosing the weights would fit the noise. */
const DEGREES_A_WEIGHT = 3;

/**
 * The estimators with the least variance for their bias. Each is a weighted sum of the bends, that
 * is, of the changes in slope. The effect fixes the weights from the base period on, and those before
 * it are the path of a lasso.
 */
function traceFrontier(slopes: Slopes): Candidate[] {
  const { covariance, spans, before, effect, degrees = Infinity } = slopes;
  const bend = (values: readonly number[]): number[] =>
    values.slice(1).map((value, k) => value - values[k]);
  const widths = spans.slice(1).map((span, k) => (span + spans[k]) / 2);
  const halfway = covariance.map(bend);
  const gram = widths.map((_, k) => bend(halfway.map((row) => row[k])));
  const weights = widths.map((_, k) =>
    k < before - 1 ? 0 : effect.slice(k + 1).reduce((total, own) => total + own),
  );
  const candidate = (): Candidate => ({
    ...combine(
      slopes,
      spans.map((_, j) => (weights[j - 1] ?? 0) - (weights[j] ?? 0)),
    ),
    bias: weigh(widths, weights.map(Math.abs)),
  });

  const frontier = [candidate()];
  const free = [...widths.keys()].filter((k) => k < before - 1 && gram[k][k] > 0);
  if (free.length === 0 || degrees < DEGREES_A_WEIGHT * free.length) return frontier;
  const largest = Math.max(...free.map((k) => Math.abs(weigh(weights, gram[k])) / widths[k]));
  for (let step = 1; step <= PENALTIES; step++) {
    const penalty = largest * (1 - step / PENALTIES) ** 3;
    for (let sweep = 0, moved = 1; sweep < SWEEPS && moved > 1e-9; sweep++) {
      moved = 0;
      for (const k of free) {
        const gradient = gram[k][k] * weights[k] - weigh(weights, gram[k]);
        const next =
          (Math.sign(gradient) * Math.max(0, Math.abs(gradient) - penalty * widths[k])) /
          gram[k][k];
        moved = Math.max(moved, Math.abs(next - weights[k]));
        weights[k] = next;
      }
    }
    frontier.push(candidate());
  }
  return frontier;
}

/**
 * The shortest fixed-length interval when the trend's slope changes by at most a bound from one
 * period to the next (Rambachan and Roth 2023, after Armstrong and Kolesár 2018).
 */
export function boundSmoothness(slopes: Slopes): (bound: number) => [number, number] {
  const { level, degrees } = slopes;
  const [frontier, critical] = [traceFrontier(slopes), criticalValue(level, degrees)];
  return (bound) => {
    const reach = ({ se, bias }: Candidate): number => {
      const shift = (bound * bias) / se;
      if (!Number.isFinite(shift)) return bound * bias;
      const covers = (beyond: number): boolean =>
        upperTail(beyond, degrees) + upperTail(beyond + 2 * shift, degrees) <= 1 - level;
      return se * (shift + bisect(covers, -critical, critical));
    };
    const best = findLeast(frontier, reach);
    return [best.estimate - reach(best), best.estimate + reach(best)];
  };
}

import { dot, sum } from '@riesz/core';
import type { Analysis } from '../infer/infer';
import { combine, type Linearised } from '../score/terms';
import type { Heterogeneity } from './format';
import type { Ranking } from './ranking';
import { ratio, type Scores, summarise } from './scores';

/** The covariance of the effect with a function of the rows, from centred scores. */
function covariance({ weights, totals }: Scores, values: Float64Array): Linearised {
  const mean = dot(weights, values) / sum(weights);
  return ratio(
    totals.map((total, row) => total * (values[row] - mean)),
    weights,
  );
}

const SHARES = [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9];

/** The targeting operator characteristic and its area (Yadlowsky, Fleming, Shah, Brunskill and Wager). */
export function traceTargeting(
  analysis: Analysis,
  scores: Scores,
  { member, rank }: Ranking,
  sign: number,
): Heterogeneity['targeting'] {
  const ahead = rank.map((own) => (sign > 0 ? 1 - own : own));
  const gain = (priority: Float64Array): Linearised =>
    covariance(scores, combine([sign], [priority]));
  const { weights, expected = weights } = scores;
  const noise = combine([1 / sum(weights), -1 / sum(expected)], [weights, expected]);
  const curve = SHARES.map((share) => {
    const top = ahead.map((own, row) => member[row] * Number(own < share));
    const size = dot(top, weights) / sum(weights);
    const name = `top ${Math.round(100 * share)}%`;
    const priority = combine([size && 1 / size], [top]);
    const { estimate, influence } = gain(priority);
    // With an instrument, the share of compliers who are in the top has an error too.
    const whole = influence.map((own, row) => own - estimate * noise[row] * (priority[row] - 1));
    return { ...summarise(analysis, name, { estimate, influence: whole }), share };
  });
  // Averaging the curve over all shares weights a unit by minus the logarithm of its place.
  const priority = ahead.map((own, row) => member[row] && -Math.log(own));
  return { curve, area: summarise(analysis, 'targeting area', gain(priority)) };
}

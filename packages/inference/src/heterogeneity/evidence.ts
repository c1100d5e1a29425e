import { createRandom, deriveSeed, dot, sum } from '@riesz/core';
import { product } from '@riesz/core/columns';
import type { Estimate, Range } from '../infer/format';
import type { Analysis } from '../infer/infer';
import { clamp } from '../infer/ranges';
import { combine, type Linearised } from '../score/terms';
import type { Heterogeneity } from './format';
import { describeMembers } from './members';
import type { Modifier } from './modifiers';
import { centre, ratio, type Scores, summarise } from './scores';

/** Rows whose effects one fit predicts, and that it did not train on. */
export interface Block {
  readonly rows: Int32Array;
  readonly predictions: Float64Array;
}

interface Request {
  readonly groups: number;
  /** −1 if lower outcomes are better. */
  readonly sign: number;
  readonly range: Range;
  readonly modifiers: readonly Modifier[];
}

/** Over all rows; zero at those that are in no block. */
interface Ranking {
  readonly member: Float64Array;
  readonly predicted: Float64Array;
  /** The prediction less its block's mean. */
  readonly deviation: Float64Array;
  /** The share of its block that has a lower prediction. */
  readonly rank: Float64Array;
}

/** Fits differ in level and scale, so a row is compared with its own block. Ties fall at random. */
function rankBlocks(blocks: readonly Block[], weights: Float64Array, seed: number): Ranking {
  const [member, predicted, deviation, rank] = [0, 1, 2, 3].map(() => weights.map(() => 0));
  const random = createRandom(deriveSeed(seed, 'ties'));
  for (const { rows, predictions } of blocks) {
    const own = Float64Array.from(rows, (row) => weights[row]);
    const total = sum(own);
    const centred = predictions.map((value) => value - predictions[0]);
    const mean = dot(own, centred) / total;
    const order = random.shuffle([...rows.keys()]).sort((a, b) => predictions[a] - predictions[b]);
    const edge = 0.5 / rows.length;
    let below = 0;
    for (const i of order) {
      const row = rows[i];
      [member[row], predicted[row], deviation[row]] = [1, predictions[i], centred[i] - mean];
      rank[row] = Math.max(edge, Math.min(1 - edge, (below + own[i] / 2) / total));
      below += own[i];
    }
  }
  return { member, predicted, deviation, rank };
}

/** The covariance of the effect with a function of the rows, from centred scores. */
function covariance({ weights, totals }: Scores, values: Float64Array): Linearised {
  const mean = dot(weights, values) / sum(weights);
  return ratio(
    totals.map((total, row) => total * (values[row] - mean)),
    weights,
  );
}

/** The best linear predictor of the effect from its prediction (Chernozhukov, Demirer, Duflo and Fernández-Val). */
function calibrate(
  analysis: Analysis,
  { weights, totals }: Scores,
  { deviation, predicted }: Ranking,
): Heterogeneity['calibration'] {
  const squares = product(weights, product(deviation, deviation));
  if (!(sum(squares) > 1e-20 * dot(weights, product(predicted, predicted)))) return { p: 1 };
  const slope = summarise(analysis, 'calibration', ratio(product(totals, deviation), squares));
  const p = slope.estimate > 0 ? slope.p / 2 : 1 - slope.p / 2;
  return { slope: { ...slope, p, alternative: 'greater' }, p };
}

function compareGroups(
  analysis: Analysis,
  { weights, totals }: Scores,
  { member, predicted, rank }: Ranking,
  { groups: count, range, modifiers }: Request,
): Pick<Heterogeneity, 'groups' | 'difference' | 'characteristics'> {
  const groups = Array.from({ length: count }, (_, k) => {
    const inside = member.map((own, row) => own * Number(Math.floor(count * rank[row]) === k));
    const shares = product(inside, weights);
    const effect = ratio(product(inside, totals), shares);
    return {
      name: `group ${k + 1}`,
      effect,
      shares,
      predicted: dot(shares, predicted) / sum(shares),
    };
  });
  const confine = (own: Estimate): Estimate => ({
    ...own,
    lower: clamp(own.lower, range),
    upper: clamp(own.upper, range),
  });
  const [first, last] = [groups[0], groups[count - 1]];
  return {
    groups: groups.map(({ name, effect, predicted }) => ({
      ...confine(summarise(analysis, name, { ...effect, estimate: clamp(effect.estimate, range) })),
      predicted: clamp(predicted, range),
    })),
    difference: summarise(analysis, `${last.name} - ${first.name}`, {
      estimate: clamp(last.effect.estimate, range) - clamp(first.effect.estimate, range),
      influence: combine([1, -1], [last.effect.influence, first.effect.influence]),
    }),
    characteristics: describeMembers(
      analysis,
      modifiers,
      groups.map(({ shares }) => shares),
    ),
  };
}

const SHARES = [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9];

/** The targeting operator characteristic and its area (Yadlowsky, Fleming, Shah, Brunskill and Wager). */
function traceTargeting(
  analysis: Analysis,
  scores: Scores,
  { member, rank }: Ranking,
  sign: number,
): Heterogeneity['targeting'] {
  const ahead = rank.map((own) => (sign > 0 ? 1 - own : own));
  const gain = (priority: Float64Array): Linearised =>
    covariance(scores, combine([sign], [priority]));
  const curve = SHARES.map((share) => {
    const top = ahead.map((own, row) => member[row] * Number(own < share));
    const size = dot(top, scores.weights) / sum(scores.weights);
    const name = `top ${Math.round(100 * share)}%`;
    return { ...summarise(analysis, name, gain(combine([size && 1 / size], [top]))), share };
  });
  // Averaging the curve over all shares weights a unit by minus the logarithm of its place.
  const priority = ahead.map((own, row) => member[row] && -Math.log(own));
  return { curve, area: summarise(analysis, 'targeting area', gain(priority)) };
}

/** Whether the predictions tell units' effects apart. */
export function weighEvidence(
  analysis: Analysis,
  scores: Scores,
  blocks: readonly Block[],
  request: Request,
): Pick<
  Heterogeneity,
  'n' | 'calibration' | 'groups' | 'difference' | 'characteristics' | 'targeting'
> {
  const ranking = rankBlocks(blocks, scores.weights, analysis.settings.seed);
  const centred = centre(scores, ranking.member);
  return {
    n: sum(ranking.member),
    calibration: calibrate(analysis, centred, ranking),
    ...compareGroups(analysis, scores, ranking, request),
    targeting: traceTargeting(analysis, centred, ranking, request.sign),
  };
}

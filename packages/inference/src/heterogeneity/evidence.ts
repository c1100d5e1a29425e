import { dot, sum } from '@riesz/core';
import { product } from '@riesz/core/columns';
import type { Estimate, Range } from '../infer/format';
import type { Analysis } from '../infer/infer';
import { clamp } from '../infer/ranges';
import { combine } from '../score/terms';
import type { Heterogeneity } from './format';
import { describeMembers } from './members';
import type { Modifier } from './modifiers';
import { type Block, rankBlocks, type Ranking } from './ranking';
import { centre, ratio, type Scores, summarise } from './scores';
import { traceTargeting } from './targeting-curve';

interface Request {
  readonly groups: number;
  /** −1 if lower outcomes are better. */
  readonly sign: number;
  readonly range: Range;
  readonly modifiers: readonly Modifier[];
}

/** The best linear predictor of the effect from its prediction (Chernozhukov, Demirer, Duflo and Fernández-Val). */
function calibrate(
  analysis: Analysis,
  { weights, totals, expected }: Scores,
  { deviation: inBlock, predicted }: Ranking,
): Heterogeneity['calibration'] {
  const mean = dot(weights, inBlock) / sum(weights);
  const deviation = inBlock.map((own) => own - mean);
  const squares = product(weights, product(deviation, deviation));
  if (!(sum(squares) > 1e-20 * dot(expected ?? weights, product(predicted, predicted))))
    return { p: 1 };
  const slope = summarise(
    analysis,
    'calibration',
    ratio(product(totals, deviation), squares),
    expected && squares,
  );
  const p = slope.estimate > 0 ? slope.p / 2 : 1 - slope.p / 2;
  return { slope: { ...slope, p, alternative: 'greater' }, p };
}

function compareGroups(
  analysis: Analysis,
  { weights, totals, expected }: Scores,
  { member, predicted, rank }: Ranking,
  { groups: count, range, modifiers }: Request,
): Pick<Heterogeneity, 'groups' | 'difference' | 'characteristics'> {
  const groups = Array.from({ length: count }, (_, k) => {
    const inside = member.map((own, row) => own * Number(Math.floor(count * rank[row]) === k));
    const [below, shares] = [weights, expected ?? weights].map((own) => product(inside, own));
    const effect = ratio(product(inside, totals), below);
    return {
      name: `group ${k + 1}`,
      effect,
      firstStage: expected && below,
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
    groups: groups.map(({ name, effect, firstStage, predicted }) => ({
      ...confine(
        summarise(
          analysis,
          name,
          { ...effect, estimate: clamp(effect.estimate, range) },
          firstStage,
        ),
      ),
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
  const ranking = rankBlocks(blocks, scores.expected ?? scores.weights, analysis.settings.seed);
  const centred = centre(scores, ranking.member);
  return {
    n: sum(ranking.member),
    calibration: calibrate(analysis, centred, ranking),
    ...compareGroups(analysis, scores, ranking, request),
    targeting: traceTargeting(analysis, centred, ranking, request.sign),
  };
}

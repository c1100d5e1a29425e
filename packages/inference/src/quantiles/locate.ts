import { RieszError } from '@riesz/core';
import { counted } from '@riesz/core/messages';
import { rowsOf, type Sample, subgroupsOf } from '@riesz/regression';
import type { Split } from '../crossfit/pool';
import type { Study } from '../prepare/prepare';
import { type Level, listLevels, withThresholds } from './arms';
import { accumulate, cutAt } from './distribution';
import { solveLevel } from './solve';

/** An interval ends at outcomes that were seen, so it must be unlikely that all lie to one side of the quantile. */
function checkEnough({ arms }: Level, confidence: number): void {
  for (const { root, level, order } of arms) {
    const needed = Math.ceil(Math.log((1 - confidence) / 2) / Math.log(Math.max(level, 1 - level)));
    if (order.length >= needed) continue;
    throw new RieszError(
      'too-few-units',
      `"${root.name}" has ${counted(order.length, 'row')} in its arm, and needs ${needed}: with fewer, the quantile may well lie beyond them all. Set "at" to levels nearer to 0.5, or estimate the effect on the mean.`,
    );
  }
}

function findMedians({ outcomes, arms }: Level): number[] {
  return arms.map(({ order }) => {
    const weights = outcomes.map(() => 1 / order.length);
    const distribution = accumulate(outcomes, weights, order, 0);
    return distribution.outcomes[cutAt(distribution, 0.5)];
  });
}

/** The sample with every threshold at its arm's own median, so that one fit serves all the levels. */
function atMedians(sample: Sample, levels: readonly Level[]): Sample {
  const stages = sample.graph.stages.map((stage, k, all) => {
    const first = all.findIndex((other) => rowsOf(sample, other) === rowsOf(sample, stage));
    return first < k ? { ...stage, like: all[first].name } : stage;
  });
  const graph = { ...sample.graph, stages };
  const { frame } = withThresholds(sample, levels, findMedians);
  return { ...sample, frame, graph, subgroups: subgroupsOf(graph, frame) };
}

/**
 * Puts each threshold at a first estimate of its quantile, as in Kallus, Mao and Uehara's localized
 * debiasing. The arm's own quantile would not do: confounding can put it far from the population's.
 */
export async function locateQuantiles(
  study: Study,
  fit: (study: Study) => Promise<readonly Split[]>,
): Promise<Study> {
  const { sample, settings } = study;
  if (settings.method === 'plugin') {
    throw new RieszError(
      'invalid-option',
      'Quantiles are read from weighted outcomes, and the plug-in method learns no weights. Use method "debiased".',
    );
  }
  const levels = listLevels(sample);
  for (const level of levels) checkEnough(level, settings.level);
  const splits = await fit({
    ...study,
    sample: atMedians(sample, levels),
    settings: { ...settings, repeats: 1 },
  });
  const locate = (level: Level): number[] =>
    solveLevel(sample, level, splits).map(({ distribution, cut }) => distribution.outcomes[cut]);
  return { ...study, sample: withThresholds(sample, levels, locate) };
}

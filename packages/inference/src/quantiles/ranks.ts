import type { Column } from '@riesz/core';
import { type Expr, lookUp, type Stage } from '@riesz/core/engine';
import { rowsOf, type Sample, subgroupsOf } from '@riesz/regression';
import type { Split } from '../crossfit/pool';
import { buildLearners } from '../plan/learners';
import type { Study } from '../prepare/prepare';
import { type Level, listLevels } from './arms';

/** The share of each row's own arm that lies at or below its outcome. */
function rankInArms(sample: Sample, { stage, outcomes, arms }: Level): Column {
  const [rows, values] = [rowsOf(sample, stage), new Float64Array(sample.frame.length)];
  for (const { order } of arms) {
    for (let k = order.length - 1, last = k; k >= 0; k--) {
      if (outcomes[order[k]] !== outcomes[order[last]]) last = k;
      values[rows[order[k]]] = (last + 1) / order.length;
    }
  }
  return { values };
}

/** The same target, with a regression nested inside it that adds nothing. */
function nest(of: Expr, regression: string): Expr {
  const args: Expr[] = [
    { kind: 'number', value: 0 },
    { kind: 'call', regression, set: [] },
  ];
  return { kind: 'apply', operator: '+', args: [of, { kind: 'apply', operator: '*', args }] };
}

/** The sample with a regression of the ranks inside every level's; levels on the same rows share one. */
function withRanks(sample: Sample): Sample {
  const ranks = new Map<Int32Array, Stage>();
  let { frame } = sample;
  const nested = listLevels(sample).map((level) => {
    const [{ stage }, rows] = [level, rowsOf(sample, level.stage)];
    if (!ranks.has(rows)) {
      const name = `ranks for ${stage.name}`;
      ranks.set(rows, { ...stage, name, of: { kind: 'column', name } });
      frame = frame.with([[name, rankInArms(sample, level)]]);
    }
    return { ...stage, of: nest(stage.of, lookUp(ranks, rows).name) };
  });
  const graph = { ...sample.graph, stages: [...ranks.values(), ...nested] };
  return { ...sample, frame, graph, subgroups: subgroupsOf(graph, frame) };
}

/**
 * Fits the levels, with any search for terms starting from those of the outcome's ranks. One step in
 * the outcome says too little of which confounders matter, and a term that is missed is not balanced.
 */
export async function fitFromRanks(
  study: Study,
  fit: (study: Study) => Promise<readonly Split[]>,
): Promise<readonly Split[]> {
  const learners = await buildLearners(study.sample.graph, study.settings.learner);
  if (![...learners.values()].some(({ regression }) => regression.learn)) return fit(study);
  const ofLevels = <Value>(all: ReadonlyMap<string, Value>): Map<string, Value> =>
    new Map([...all].filter(([name]) => learners.has(name)));
  const splits = await fit({ ...study, sample: withRanks(study.sample) });
  return splits.map((split) => ({
    ...split,
    stages: ofLevels(split.stages),
    roots: new Map(
      [...split.roots].map(([name, root]) => [
        name,
        { ...root, representers: ofLevels(root.representers) },
      ]),
    ),
  }));
}

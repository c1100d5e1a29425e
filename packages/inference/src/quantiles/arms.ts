import { gather, positionsWhere } from '@riesz/core';
import { evaluate, type Quantile, type Root, type Stage, stagesBelow } from '@riesz/core/engine';
import { rowsOf, type Sample } from '@riesz/regression';

/** One arm's quantile at one level. */
export interface Arm extends Omit<Quantile, 'arm'> {
  readonly root: Root;
  /** The arm's positions among the regression's rows, by ascending outcome. */
  readonly order: Int32Array;
}

/** The regression of `outcome <= threshold` at one level, and the arms that it serves. */
export interface Level {
  readonly stage: Stage;
  /** On the regression's rows. */
  readonly outcomes: Float64Array;
  readonly arms: readonly Arm[];
}

export function listLevels(sample: Sample): Level[] {
  const { graph, frame } = sample;
  return graph.stages.map((stage) => {
    const rows = rowsOf(sample, stage);
    const served = graph.roots.flatMap((root) =>
      root.quantile && stagesBelow(graph, root)[0] === stage ? { root, ...root.quantile } : [],
    );
    const outcomes = gather(frame.column(served[0].outcome).values, rows);
    const arms = served.map(({ arm, ...own }) => {
      const member = evaluate(arm, rows, { frame });
      const order = positionsWhere(rows.length, (i) => member[i] === 1);
      return { ...own, order: order.sort((a, b) => outcomes[a] - outcomes[b]) };
    });
    return { stage, outcomes, arms };
  });
}

/** The sample with each level's threshold at these values, one for each of its arms. */
export function withThresholds(
  sample: Sample,
  levels: readonly Level[],
  choose: (level: Level) => readonly number[],
): Sample {
  const columns = levels.map((level) => {
    const [rows, values] = [rowsOf(sample, level.stage), new Float64Array(sample.frame.length)];
    choose(level).forEach((cut, a) => level.arms[a].order.forEach((i) => (values[rows[i]] = cut)));
    return [level.arms[0].threshold, { values }] as const;
  });
  return { ...sample, frame: sample.frame.with(columns) };
}

import { RieszError } from '@riesz/core';
import { contains, type Graph, stagesBelow } from '@riesz/core/engine';
import type { Sample } from '@riesz/regression';
import { obstacleTo, underlyingMeans } from '../infer/conditional';
import { movesRegressor } from '../prepare/inputs';

/** An instrument's representer holds only on average: where the first stage is stronger, so is the score. */
function instrumentObstacle(graph: Graph, name: string): string | undefined {
  const roots = underlyingMeans(graph, name) ?? [];
  const stages = roots.flatMap((root) => stagesBelow(graph, root));
  if (!movesRegressor(roots, stages)) return undefined;
  return `"${name}" rests on an instrument, and a first stage that varies would pass for an effect that varies. Use "heterogeneity", or compare groups with "by".`;
}

/** The estimates that can be projected on some columns. It is an error if none can. */
export function projectable(sample: Sample, columns: readonly string[]): string[] {
  const { estimates } = sample.graph;
  const obstacles = estimates.map(
    (name) => instrumentObstacle(sample.graph, name) ?? obstacleTo(sample, name, columns),
  );
  // A mean of the data alone would always pass, and hide why the effects did not.
  const isEffect = (name: string): boolean =>
    underlyingMeans(sample.graph, name)?.some(({ of }) => contains(of, 'call')) ?? true;
  const passed = estimates.filter((_, j) => obstacles[j] === undefined);
  const obstacle = obstacles.find((own) => own !== undefined);
  if (obstacle === undefined || passed.some(isEffect)) return passed;
  throw new RieszError('not-projectable', `There is no projection, because ${obstacle}`);
}
